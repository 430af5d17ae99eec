"""One module for each file format, each with `read(source)` and a record class."""
