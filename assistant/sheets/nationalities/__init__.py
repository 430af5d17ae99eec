"""Nationalities."""
