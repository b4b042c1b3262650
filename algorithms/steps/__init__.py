"""What several toolbox entries do alike: a group of parameters, and the call to `core`."""
