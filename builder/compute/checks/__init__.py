"""Checks on a source that find faults, and compute nothing for the site."""
