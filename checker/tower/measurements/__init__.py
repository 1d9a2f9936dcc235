"""Reduces survey readings to the quantities that they measure."""
