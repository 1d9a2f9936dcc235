"""Studies that re-audit a tower: comparison, headroom, maintenance planning and strengthening."""
