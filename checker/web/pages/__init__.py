"""One module for each group of pages. A handler maps a `RequestContext` to a response."""
