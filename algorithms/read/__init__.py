"""From layers to arrays in a metric plane, with a count of all that is left out."""
