"""Parses the bytes of a file into plain data that records the source location of each value."""
