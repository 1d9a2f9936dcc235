"""Vector drawings of a tower and its survey, built as plain shapes."""
