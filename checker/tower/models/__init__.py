"""The pydantic records of an inventory."""
