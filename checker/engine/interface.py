"""Checks that a pack defines the parameters and functions that the program uses."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from checker.engine.pack import Pack
from checker.errors import InputError, Problem
from checker.text import Text

_MAX_PROBLEMS = 20

_NO_PARAMETER = Text(
    "bộ quy tắc thiếu tham số này mà chương trình cần. Hãy bổ sung, hoặc dùng 'extends' để thừa kế.",
    "the pack lacks this parameter, which the program needs. Add it, or inherit it with 'extends'.",
)
_NO_FUNCTION = Text(
    "chương trình cần hàm này với các đối số [{args}]. Hãy bổ sung, hoặc dùng 'extends' để thừa kế.",
    "the program needs this function, with the arguments [{args}]. Add it, or inherit it with 'extends'.",
)


@dataclass(frozen=True)
class Interface:
    """The parameters that the program reads, and the functions that it calls with their ordered argument names."""

    parameters: tuple[str, ...]
    functions: Mapping[str, tuple[str, ...]]

    def validate_pack(self, pack: Pack) -> None:
        """Raise InputError if `pack` lacks a parameter or a function, or a function has the wrong argument count."""
        directory = str(pack.layers[-1].files[0].parent)
        problems = [Problem(message, directory, key=key) for key, message in self._iter_missing(pack)]
        if problems:
            raise InputError(*problems[:_MAX_PROBLEMS])

    def _iter_missing(self, pack: Pack) -> Iterator[tuple[str, Text]]:
        for name in self.parameters:
            if name not in pack.definitions.parameters:
                yield f"parameters.{name}", _NO_PARAMETER
        for name, args in self.functions.items():
            formula = pack.definitions.formulas.get(name)
            if formula is None or len(formula.args) != len(args):
                yield f"formulas.{name}", _NO_FUNCTION.format(args=", ".join(args))
