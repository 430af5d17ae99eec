import pytest

from assistant.language.clauses import clauses_of, text_of


@pytest.mark.parametrize(
    ("line", "main"),
    [
        ("De Portugal, que el Brasil gairebé no hi surt.", "De Portugal"),
        ("és història perquè de vides no en porta", "és història"),
        ("history, though the title says lives; and add Spain", "history; and add Spain"),
        ("és general però només a Xile", "és general però només a Xile"),
        ("perquè sí", "perquè sí"),
        ("les cartes que va escriure", "les cartes que va escriure"),
    ],
)
def test_a_reason_or_a_gloss_is_no_main_clause(line, main):
    assert text_of(line, (clause for clause in clauses_of(line) if not clause.is_dependent)) == main


def test_the_clauses_of_a_line_make_it_up():
    line = "No, home! Són «poetes», però no tots... oi?"
    assert text_of(line, clauses_of(line)) == line
