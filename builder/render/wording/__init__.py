"""Words and numbers as the pages set them, in either language."""
