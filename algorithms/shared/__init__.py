"""What the algorithms share: parameters, reading, projection, writing and styles."""
