"""Work the arithmetic of the commentary."""
