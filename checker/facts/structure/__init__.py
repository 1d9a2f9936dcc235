"""Fact tables of members, poles, guys, stability and displacement."""
