"""Fact tables of bolted and welded joints, plates, lugs and guy fittings."""
