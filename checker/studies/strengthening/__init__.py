"""Finds a light set of changes after which no structural check fails.

Each design variable has a sequence of options. The rules, evaluated on the last audit's forces, forecast which upgrade
suffices; a new audit then verifies it.
"""
