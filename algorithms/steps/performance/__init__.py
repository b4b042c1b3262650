"""The review of past performance: reading what it rests on, and writing its layers."""
