"""From a layer or a file to rows and columns, whatever they stand for."""
