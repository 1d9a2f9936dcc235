"""The sections that reports share. Each adds its blocks to a `Document`."""
