"""A list of sites: one workbook with a row for each tower, and the usual sheets keyed by tower."""
