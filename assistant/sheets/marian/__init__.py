"""Advocations of the Virgin."""
