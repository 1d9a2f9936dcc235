"""The domain model of a tower, independent of any file format."""
