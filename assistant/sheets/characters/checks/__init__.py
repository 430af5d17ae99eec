"""The checks of CM-196."""

from assistant.sheets.characters.checks.fields import check_field
from assistant.sheets.characters.checks.records import check_authority, check_record

__all__ = ["check_authority", "check_field", "check_record"]
