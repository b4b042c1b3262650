"""From arrays to styled layers and files."""
