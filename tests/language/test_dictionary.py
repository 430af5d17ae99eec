import subprocess
import sys

import pytest

from assistant.language.dictionary import is_common_word, is_proper_noun, lemma


@pytest.mark.parametrize("word", ["acord", "Igual", "MINISTERI", "gracies", "gràcies", "thanks", "año"])
def test_common_words_are_known_in_any_case_and_without_their_accent(word):
    assert is_common_word(word)


@pytest.mark.parametrize("word", ["Vinyoli", "vinyoli", "josep", "Darwin", "", "1714"])
def test_names_are_no_common_words(word):
    assert not is_common_word(word)


def test_a_word_has_its_languages_and_its_lemma():
    assert [is_common_word("acord", [language]) for language in ("ca", "en")] == [True, False]
    assert lemma("Poetes", "ca") == "poeta"


def test_proper_nouns_are_those_listed_with_a_capital():
    assert is_proper_noun("darwin", ["en"])
    assert not is_proper_noun("Thanks", ["en"])


def test_importing_loads_no_dictionary():
    code = "import sys, assistant.language.dictionary; sys.exit('simplemma' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
