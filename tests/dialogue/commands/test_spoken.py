import pytest

from assistant.dialogue.commands.spoken import orders_in


@pytest.mark.parametrize(
    ("line", "names"),
    [
        ("No, home! Això no era. Desfés-ho.", ["back"]),
        ("no surt gaire treu la bofill", ["drop"]),
        ("she hardly appears so please take her off", ["drop"]),
        ("quita el segundo y añade Zinc", ["drop", "add"]),
        ("oops put the doctors back", ["restore"]),
        ("l'autor va treure Xile", []),
        ("I'll drop it at the desk", []),
        ("why did you drop the history?", []),
        ("els hongaresos fora d'Hongria", []),
        ("cal treure Xile?", []),
    ],
)
def test_only_a_verb_that_asks_for_something_is_a_sure_command(line, names):
    assert [order.name for order in orders_in(line) if order.is_sure] == names


@pytest.mark.parametrize("line", ["no treguis el segon", "no cal treure l'Anna", "please don't drop the second"])
def test_a_forbidden_command_is_told_from_a_refusal(line):
    assert [order.is_negated for order in orders_in(line)] == [True]
    assert [order.is_negated for order in orders_in("ai no treu-lo")] == [False]
