"""The search index. The scripts in `templates/search` read it."""
