"""Renderers of a `model.Document`, independent of the tower domain."""
