"""Audits many towers in parallel, locally or on a cluster, and summarises the results."""
