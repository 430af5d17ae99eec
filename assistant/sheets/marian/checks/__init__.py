"""The checks of the sheet on advocations of the Virgin."""

from assistant.sheets.marian.checks.fields import check_field
from assistant.sheets.marian.checks.records import check_authority

__all__ = ["check_authority", "check_field"]
