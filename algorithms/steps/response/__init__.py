"""What the entries that replay calls do alike. Start at `setting`."""
