"""Fact tables of antennas, mounts, lines and climbing facilities."""
