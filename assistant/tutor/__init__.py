"""Lessons, exercises and marking."""
