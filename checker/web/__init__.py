"""The web interface: a thin layer over the readers, the audit, the studies and the document model."""
