import pytest

from assistant.vocabulary.rewording import find_loosely


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("comptes de barcelona", "Barcelona, Comtes de"),
        ("vrigen del pilar", "Pilar, Mare de Déu del"),
        ("mare de deu dls dolors", "Dolors, Mare de Déu dels"),
        ("jamesbond", "Bond, James (Personatge de ficció)"),
        ("the Romanov imperial family of Russia", "Romanov, Casa de"),
        ("Mare de Déu de la Cinta de Tortosa", "Cinta, Mare de Déu de la"),
    ],
)
def test_a_reworded_name_is_found_but_never_exact(vocabulary, text, name):
    best = find_loosely(vocabulary, text, 8)[0]
    assert (best.entry.name, best.exact) == (name, False)


@pytest.mark.parametrize("text", ["Mare de Déu de Xqzvvk", "el pont de fusta", "hola", "", "a " * 3000])
def test_rewording_makes_nothing_of_nonsense(vocabulary, text):
    assert find_loosely(vocabulary, text, 8) == []
