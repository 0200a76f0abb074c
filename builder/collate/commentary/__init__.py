"""Hold the commentary against its OCR and against the arithmetic."""
