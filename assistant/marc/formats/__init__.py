"""The file formats. Each has a module with `read(source)`, which yields its records and the bytes between them."""
