"""What has changed between two releases, worked out from their published files."""
