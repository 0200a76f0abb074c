"""The systems and the records, held against the stored sky."""
