"""Converts MStower input files to an inventory, with a note for everything approximated or omitted."""

from checker.inventory.mstower.conversion import convert_files, convert_path

__all__ = ["convert_files", "convert_path"]
