"""Dynasties, royal houses and noble titles (CM-133)."""
