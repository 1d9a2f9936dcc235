"""Infrastructure that knows no tower: files, checksums, the cache, the clock, limits and the YAML parser."""
