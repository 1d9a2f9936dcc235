"""Geometrically nonlinear statics of bars, beams and catenaries, in SI units, independent of any design code.

Vectors have their components on the first axis and load cases on the last, so all cases are iterated together.
"""
