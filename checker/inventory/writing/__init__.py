"""Writes inventories, templates and the JSON Schema."""
