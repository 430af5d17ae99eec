"""The checks of CM-133."""

from assistant.sheets.dynasties.checks.fields import check_field
from assistant.sheets.dynasties.checks.records import check_authority, check_record

__all__ = ["check_authority", "check_field", "check_record"]
