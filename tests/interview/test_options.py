import pytest

from assistant.interview.interview import option_from
from assistant.interview.options import are_rivals, as_asked, described_option, paraphrased_verdict
from assistant.interview.question import Option, Question
from assistant.knowledge import KNOWLEDGE, read_toml
from assistant.language.phrases import listed_phrases
from assistant.messages import message_table

FILES = sorted(path.stem for path in KNOWLEDGE.glob("cues/options/*.toml"))
TABLES = [
    (f"{file}.{name}", table)
    for file in FILES
    for name, table in read_toml(f"cues/options/{file}").items()
    if name != "lists" and "words" not in table
]


def question(topic):
    options = [option_from(value, f"{topic}.options.{value}") for value in message_table(topic)["options"]]
    return Question(topic, "", "", "", tuple(options), multiple=True)


@pytest.mark.parametrize(("topic", "table"), TABLES, ids=[topic for topic, _ in TABLES])
def test_words_are_those_of_an_option_and_of_only_one(topic, table):
    assert set(table) <= {"yes", "no", *message_table(topic).get("options", {})}
    owners = {}
    for value, lists in table.items():
        for phrase in (phrase for key in lists for phrase in listed_phrases(f"options/{topic}.{value}.{key}")):
            assert owners.setdefault(phrase, value) == value, phrase


def test_a_paraphrase_answers_only_the_open_question():
    aspect = question("nationalities.aspect")
    assert described_option(aspect, "pues del curro") is None
    assert described_option(as_asked(aspect), "pues del curro") == "work"


@pytest.mark.parametrize("reply", ["de com es guanyen la vida", "de com es guanyaven la vida", "en qué curraban"])
def test_an_infinitive_stands_for_its_forms(reply):
    assert described_option(as_asked(question("nationalities.aspect")), reply) == "work"


def test_a_word_that_only_starts_alike_picks_nothing():
    assert described_option(as_asked(question("dynasties.emphasis")), "a photocopy") is None


def test_general_and_an_aspect_are_rivals():
    assert are_rivals("general; film") and not are_rivals("literature; film")


@pytest.mark.parametrize(("reply", "verdict"), [("es un epistolario", "yes"), ("no son de verdad", "no")])
def test_yes_and_no_in_other_words(reply, verdict):
    genuine = Question("letters.genuine", "", "", "", (Option("yes", "Yes"), Option("no", "No")))
    assert paraphrased_verdict(genuine, reply.split())[0] == verdict
