"""lemac: an assistant for cataloguers who use the Catalan subject headings."""
