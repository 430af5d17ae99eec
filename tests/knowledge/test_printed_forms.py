"""What the sheets print is known, and known as the manual's."""

import csv

import pytest

from assistant.knowledge import read_table
from assistant.marc.notation import read_field
from assistant.vocabulary.entry import Kind, Source
from assistant.vocabulary.starter import starter_entries


@pytest.fixture(scope="module")
def printed():
    return [entry for kind in Kind for entry in starter_entries(kind) if entry.source is Source.MANUAL]


@pytest.fixture(scope="module")
def headings(manual_examples):
    """The examples' correct headings, without the see-from forms."""
    lines = [line for kind, _, fields in manual_examples if kind != "wrong" for line in fields]
    assert len(lines) > 100
    return [read_field(line) for line in lines if not line.startswith("4")]


def test_family_subdivisions_are_the_manuals_list(shared):
    with (shared / "cases" / "family-subdivisions.tsv").open(encoding="utf-8", newline="") as file:
        listed = {tuple(row) for row in list(csv.reader(file, delimiter="\t"))[1:]}
    rows = [row for row in read_table("forms/subdivisions") if "family" in row["under"].split("|")]
    assert {(row["form"], "yes" if row["kind"] == "form" else "no", row["takes_place"]) for row in rows} == listed
    assert {row["source"] for row in rows} == {"manual"}


def test_main_headings_of_the_examples_are_known(headings, printed):
    known = {(entry.heading.tag[1:], entry.name) for entry in printed if entry.kind is not Kind.SUBDIVISION}
    assert {(heading.tag[1:], heading.name) for heading in headings} - known == set()


def test_subdivisions_of_the_examples_are_known(headings, printed):
    known = {entry.name for entry in printed if entry.kind in (Kind.SUBDIVISION, Kind.PLACE)}
    known |= {entry.name.partition(" (")[0] for entry in printed if entry.fact("through")}
    known |= {row["form"] for row in read_table("forms/periods") if row["source"] == "manual"}
    assert {value for heading in headings for _, value in heading.subdivisions} - known == set()


@pytest.mark.parametrize(
    ("name", "form"),
    [
        ("Abbàssides", "Abbàssida (Dinastia), 750-1258"),
        ("Buwayhides", "Buwàyhida (Dinastia)"),
        ("Tortugues Ninja", "Tortugues Ninja (Personatges de ficció)"),
        *[
            (name, name)
            for name in (
                "Europa",
                "Fonts",
                "Goigs",
                "Llars reials",
                "Països estrangers",
                "Personatges",
                "Relats personals",
                "Sultans",
            )
        ],
    ],
)
def test_names_in_the_sheets_prose_are_known(vocabulary, name, form):
    assert form in [match.entry.name for match in vocabulary.exact(name)]
