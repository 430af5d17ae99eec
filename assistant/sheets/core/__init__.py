"""What the interviews of all sheets share."""
