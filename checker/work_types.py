"""The types of work that an owner prices, and that a rule pack names as the remedy for a failure."""

from typing import Literal

WorkType = Literal[
    "steel", "bolt", "guy", "retension", "plumb", "paint", "touch_up", "fitting", "joint", "foundation", "earthing",
    "make_safe", "inspection",
]  # fmt: skip
