"""Fact tables of the survey's readings, defects and answers."""
