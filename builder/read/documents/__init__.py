"""A reader's file as plain text for collation, whatever its format and encoding."""
