"""The tables that rules read. Facts are sizes, forces and readings, never verdicts."""
