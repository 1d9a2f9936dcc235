"""Resolves the designs, catalogues, tables and paths that an inventory names."""
