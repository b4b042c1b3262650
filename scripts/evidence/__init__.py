"""The studies behind docs/evidence.md. Each module's `study` prints its figures as Markdown."""
