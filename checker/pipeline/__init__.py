"""The audit pipeline: analysis, rule evaluation and results."""
