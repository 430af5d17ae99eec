"""Personal letters (CM-035)."""
