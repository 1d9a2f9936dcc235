"""Loads rule packs and evaluates their expressions on tables of facts. Independent of the tower model."""
