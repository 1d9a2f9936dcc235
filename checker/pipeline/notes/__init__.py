"""The assumptions and notices that a report prints about an audit."""
