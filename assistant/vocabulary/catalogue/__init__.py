"""Single look-ups in a library catalogue, over SRU."""
