import unicodedata

import pytest

GERMANS = ("nationalities.aspect-with-place", "write", "", "$aAlemanys$xTreball")
ROMANOVS = ("dynasties.house-lives", "write", "", "Romanov")
RUSSIA = "Rússia--Reis i sobirans--Biografia"


@pytest.mark.parametrize(
    "answer",
    [
        f"Romanov, Casa de; {RUSSIA}",
        f"{RUSSIA}.\nRomanov, Casa de.",
        "romanov, casa de; rússia — reis i sobirans — biografia",
        "Romanov, Casa de; 651 Rússia - Reis i sobirans - Biografia",
        "Romanov, Casa de; Emperadors--Rússia--Biografia",
        "Romanov, Casa de; 651 #7 $aRússia$xReis i sobirans$xBiografia.$2lemac$0(x)1",
        "$$a Romanov, Casa de $$2 lemac; Rússia|xReis i sobirans|vBiografia|2lemac",
        f"1. 600 37 Romanov, Casa de|2lemac\r\n2. 651 #7 {RUSSIA}\r\n",
        unicodedata.normalize("NFD", f"Romanov, Casa de; {RUSSIA}"),
    ],
)
def test_accepts(exercise, answer):
    assert exercise(*ROMANOVS).attempt(answer).right


@pytest.mark.parametrize(
    ("answer", "words", "rule"),
    [
        (f"600 07 $aRomanov, Casa de$2lemac; {RUSSIA}", "first indicator must be 3", "dynasties.coding"),
        (f"610 27 $aRomanov, Casa de$2lemac; {RUSSIA}", "tag must be 600", "dynasties.coding"),
        (f"600 34 $aRomanov, Casa de$2lemac; {RUSSIA}", "second indicator must be 7", "common.coding"),
        (f"600 37 $aRomanov, Casa de; {RUSSIA}", "$2lemac", "common.coding"),
        (f"Casa de Romanov; {RUSSIA}", "inverted", "dynasties.house-form"),
        (f"Romanov, Casa de--Història; {RUSSIA}", "no --Història", "dynasties.no-history"),
        (f"Romanov, Ducs de; {RUSSIA}", "“Ducs de” is not what follows", "dynasties.kind"),
        ("Romanov, Casa de; Rússia--Reis i sobirans--Retrats", "in place of --Retrats", "dynasties.add-place"),
        ("Romanov, Casa de;", "place", "dynasties.add-place"),
        ("Romanov, Casa de; Rússia--Reis i sobirans", "form subdivision is missing", "dynasties.add-place"),
        ("Romanov, Casa de; Russia--Reis i sobirans--Biografia", "accents", "dynasties.add-place"),
        ("Romanov, Casa de; 651 #7 $aRússia$vReis i sobirans$vBiografia$2lemac", "in $x, not $v", "common.form-code"),
    ],
)
def test_names_the_one_mistake_and_its_rule(exercise, answer, words, rule):
    outcome = exercise(*ROMANOVS).attempt(answer)
    assert (outcome.right, outcome.rules) == (False, (rule,))
    assert words in outcome.text


def test_a_surplus_heading_cites_a_rule_only_if_one_forbids_it(exercise):
    stray = exercise(*ROMANOVS).attempt(f"Romanov, Casa de; {RUSSIA}; Zinc")
    assert (stray.right, stray.rules, stray.text) == (False, (), "- “Zinc”: This heading is surplus.")
    assert exercise("characters.adaptation", "write").attempt("Snoopy (Personatge de ficció);").rules == (
        "characters.adaptation",
    )


def test_the_position_and_code_of_a_place(exercise):
    work = exercise(*GERMANS)
    place = work.case.fill("{place}")
    assert work.attempt(f"Alemanys--{place}--Treball;").rules == ("nationalities.place-position",)
    assert "in $z, not $x" in work.attempt(f"650 #7 $aAlemanys$xTreball$x{place}$2lemac;").text
    assert work.attempt(f"650 07 $aAlemanys$xTreball$z{place}$2lemac;").right


@pytest.mark.parametrize(
    "form", ["{advocation}; Mare de Déu--Culte--França--París", "{advocation}--Culte--França--París;"]
)
def test_both_forms_of_a_cult(exercise, form):
    work = exercise("marian.cult", "write", having="París")
    assert work.attempt(work.case.fill(form)).right


@pytest.mark.parametrize("name", ["$aBovary, Emma (Personatge de ficció)", "$aBovary, Emma"])
def test_the_qualifier_of_one_character_may_be_in_the_name_or_absent(exercise, name):
    assert exercise("characters.about-one", "write", having="Bovary").attempt(f"600 17 {name}$2lemac;").right


def test_medici_with_or_without_the_accent(exercise):
    work = exercise("dynasties.medici", "write")
    rest = "; ".join(map(str, work.case.draft.headings[1:]))
    assert work.attempt(f"Medici, Casa de; {rest}").right
    assert work.attempt(f"Mèdici, Casa de; {rest}").right


def test_letters_keep_their_order_and_name_nobody_twice(exercise):
    work = exercise("letters.one-to-one", "write")
    writer, addressee, persons = map(str, work.case.draft.headings)
    assert work.attempt(f"{addressee}; {writer}; {persons}").rules == ("letters.order",)
    assert work.attempt(f"{writer}; {writer}; {addressee}; {persons}").rules == ("letters.order",)


def test_the_writers_of_an_exchange_go_in_either_order(exercise):
    work = exercise("letters.exchange", "write")
    one, other, persons = map(str, work.case.draft.headings)
    assert work.attempt(f"{other}; {one}; {persons}").right


def test_an_optional_heading_may_be_left_out(exercise):
    work = exercise("letters.focus", "write")
    assert work.attempt(f"{work.case.draft.headings[1]};").right


def test_no_heading_is_an_answer(exercise):
    assert exercise("characters.adaptation", "write").attempt("ningún encabezamiento").right
    assert exercise(*ROMANOVS).attempt("cap").right is False


def test_a_set_typed_line_by_line_is_marked_at_the_empty_line(exercise):
    work = exercise(*ROMANOVS)
    assert [work.attempt(line).right for line in ("", "Zinc", "undo", "Romanov, Casa de", RUSSIA)] == [None] * 5
    assert work.attempt("").right


def test_what_was_right_need_not_be_typed_again(exercise):
    work = exercise(*ROMANOVS)
    assert work.attempt(f"Casa de Romanov; {RUSSIA}").right is False
    assert work.attempt("Romanov, Casa de;").right


def test_a_fault_may_be_pointed_at_before_it_is_mended(exercise):
    work = exercise("dynasties.house-lives", "fault", "biography", "Romanov")
    answers = ("2", "falta", "1", "sobra", RUSSIA, "Romanov, Casa de")
    assert [work.attempt(line).right for line in answers] == [False, False, None, False, None, True]


@pytest.mark.parametrize("answer", ["sobra el 2", "2 sobra", "remove 2", "quita el 2"])
def test_a_surplus_field_is_removed_by_number(exercise, answer):
    assert exercise("dynasties.all-over-europe", "fault", "europe").attempt(answer).right


def test_a_fault_of_coding_is_shown_and_mended_coded_whatever_the_notation(exercise):
    work = exercise("dynasties.house-lives", "fault", "as-topic", "Romanov", notation="display")
    assert "650 #7 $aRomanov" in work.statement()
    answers = ("Romanov, Casa de", "$aRomanov, Casa de$2lemac", "600 37 $aRomanov, Casa de$2lemac")
    assert [work.attempt(line).right for line in answers] == [None, None, True]


def test_fields_follow_the_users_settings(exercise):
    solution = exercise(*ROMANOVS, notation="marcedit", form_code="x").solution()
    assert "=651  \\7$aRússia$xReis i sobirans$xBiografia$2lemac" in solution.splitlines()
