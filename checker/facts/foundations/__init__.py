"""Fact tables of foundations, anchor bolts and anchor rods."""
