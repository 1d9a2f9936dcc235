"""Renders results as PDF, Word, HTML, terminal output and JSON. Computes no verdict."""
