"""From a question to its answer."""

from typing import NamedTuple

from assistant.dialogue.asking.browsing import explain_rule
from assistant.dialogue.asking.cues import RULE_FILES, cue_file
from assistant.dialogue.asking.query import Query
from assistant.messages import say
from assistant.vocabulary.folding import tidy
from assistant.vocabulary.matcher import Vocabulary


class RuleAnswer(NamedTuple):
    text: str
    verdict: str | None = None
    rules: tuple[str, ...] = ()
    declined: bool = False

    @property
    def answer(self) -> str | None:
        return None if self.declined else self.text


def answer_question(text: str, vocabulary: Vocabulary, previous: RuleAnswer | None = None) -> RuleAnswer:
    query = Query(tidy(text))
    scores = {
        f"{sheet}.{name}": about + _score(query, cues["signs"])
        for sheet in RULE_FILES
        if (about := _score(query, cue_file(sheet)["subject"]))
        for name, cues in cue_file(sheet)["rules"].items()
    }
    best = max(scores, key=scores.__getitem__, default="")
    if not best or scores[best] < 8:
        return RuleAnswer(say("ask.outside"), declined=True)
    return RuleAnswer(explain_rule(best), None, (best,))


def _score(query: Query, signs: list[str]) -> int:
    return sum(int(weight) for weight, _, condition in (sign.partition(":") for sign in signs) if query.has(condition))
