"""A document as a Word file, for a firm to edit before it signs."""
