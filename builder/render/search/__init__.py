"""The search index. `templates/js/8*-search*.js` reads it."""
