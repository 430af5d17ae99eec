"""The particle that ends an inverted name: `Anjou, Casa d'`, `Pilar, Mare de Déu del`."""

from assistant.sheets.checking.cues import any_of
from assistant.sheets.core.grammar import catalan_particle

PARTICLE = rf"(?P<particle>{any_of('common', 'particles')})"
# In direct order a space follows, but for after an apostrophe.
PARTICLE_BEFORE_NAME = rf"{PARTICLE}(?: |(?<='))"


def in_catalan(particle: str, name: str) -> str:
    """Elided as the name needs, and left alone where spelling cannot tell. Empty for a foreign particle."""
    return (
        particle if name.startswith(("El ", "Els ", "Es ")) and particle == "de" else catalan_particle(particle, name)
    )
