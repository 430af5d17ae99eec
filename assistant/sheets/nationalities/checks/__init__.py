"""The checks of the sheet on nationalities."""

from assistant.sheets.nationalities.checks.fields import check_field, recode_typed
from assistant.sheets.nationalities.checks.records import check_authority

__all__ = ["check_authority", "check_field", "recode_typed"]
