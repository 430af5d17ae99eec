"""The subdivisions, periods and further topics that a line states."""

import re

from assistant.interview.periods import CENTURIES, period_form
from assistant.interview.titles.line import Line
from assistant.interview.titles.names import is_proper, known, known_at, known_before
from assistant.language.words import Span
from assistant.vocabulary.entry import Kind

_HISTORY = "Història"
_YEARS = re.compile(r"\b(1\d{3}|20\d\d)(?: ?[-–] ?| (?:and|to|i|y|al?) (?=\d{4}))(1\d{3}|20\d\d|\d\d)\b")
_BARE_CENTURY = re.compile(r"\b(?:en el|al|del) (X(?:IX|IV|VI{0,3}|I{1,3})|XXI?)(?=$|[,:.)]| [(:/])")
_PLURAL_CENTURIES = re.compile(r"(?i)\b(\d\d?)(?:st|nd|rd|th)(?: and | to |-)(?:the )?(\d\d?)(?:st|nd|rd|th) centuries")


def subdivisions(line: Line, under: str, ignored: str, *outside: Span) -> list[str]:
    """The subdivisions named that go `under` this kind of heading, but for the words of the cue `ignored`."""
    found: list[Span] = []
    names = []
    for start in range(len(line)):
        mention = known_at(line, start, Kind.SUBDIVISION, 6) if _may_start_subdivision(line, start) else None
        if not mention or any(mention.span.overlaps(span) for span in (*outside, *found)):
            continue
        found.append(mention.span)
        word, idle = line.skip("common.article", start), (ignored, "common.vague", "common.describing")
        if any((span := line.at(name, word)) and span.end >= mention.span.end for name in idle):
            continue
        is_other = _is_one_of_several(line, mention.span, outside) or _is_within_a_name(line, mention.span)
        if mention.entry.name != _HISTORY and is_other:
            continue
        entries = (match.entry for match in line.exact(mention.span, Kind.SUBDIVISION))
        names += [e.name for e in entries if under in e.values("under") and e.fact("kind") != "period"][:1]
    return list(dict.fromkeys(names))


def _is_within_a_name(line: Line, span: Span) -> bool:
    """As in "a partir de la Regional Marriage Register"."""
    words = range(span.start - 1, span.end + 1)
    return all(is_proper(line, number) for number in words) and line[span.start].joined and line[span.end].joined


def _is_one_of_several(line: Line, span: Span, names: tuple[Span, ...]) -> bool:
    """ "Negocis i identitat" is wider than either, so a subdivision for the one that we know would misstate it."""
    if line.is_informal:
        return False
    after = line.after("common.and", span.end)
    start = line.skip("common.article", after.end) if after else span.end
    if after and span.end - span.start > 1 and start == after.end and line[start + 1].opens_part:
        return False  # "condicions socials i culturals"
    if (after or line[start].gap == ", ") and _is_another_matter(line, start, names):
        return not known_at(line, start, Kind.SUBDIVISION, 6)
    before = line.before("common.and", line.skip_back("common.article", span.start))
    if before and _is_another_matter(line, before.start - 1, names):
        return not known_before(line, before.start, Kind.SUBDIVISION, 4)
    return False


def _is_another_matter(line: Line, number: int, names: tuple[Span, ...]) -> bool:
    is_named = any(name.start <= number < name.end for name in names) or is_proper(line, number)
    return line[number].folded.isalpha() and not is_named and not line.at("common.small", number)


def _may_start_subdivision(line: Line, start: int) -> bool:
    return not line.at("common.small", start) or bool(line.at("common.in", start))


def centuries(line: Line, *, by_years: bool) -> str:
    """As a period subdivision. With `by_years`, a range of years counts for its centuries."""
    text = line.text(Span(0, len(line)))
    if found := _PLURAL_CENTURIES.search(text):
        return period_form(f"s. {found[1]}-{found[2]}")
    if found := next((found for found in CENTURIES.finditer(text) if text[found.start() - 1 :][:1] != "'"), None):
        return period_form(found[0])
    if found := _BARE_CENTURY.search(text):
        return period_form(f"s. {found[1]}")
    if spelt := line.which("common.centuries"):
        return period_form(f"s. {'-'.join(dict.fromkeys((spelt[0], spelt[-1])))}")
    if by_years and (span := years(line)):
        first, last = int(span[:4]) // 100 + 1, (int(span[5:]) - 1) // 100 + 1
        return period_form(f"s. {first}-{last}" if first < last else f"s. {first}") if last - first < 3 else ""
    return ""


def years(line: Line) -> str:
    """Both in full: 1925-1930 for "1925-30"."""
    found = _YEARS.search(line.text(Span(0, len(line))))
    return f"{found[1]}-{found[1][: -len(found[2])]}{found[2]}" if found else ""


def stated_topics(line: Line, start: int) -> list[str]:
    """The known topics that follow "about", from this word on."""
    link = next((span for span in line.find("common.about") if span.start >= start), None)
    topics: list[str] = []
    position = line.skip("common.before-topic", link.end) if link else len(line)
    for mention in known(line, Kind.TOPIC) if link else ():
        if mention.span.start != position:
            continue
        end, name = mention.span.end, mention.entry.name
        if line[end].joined and (part := known_at(line, end, Kind.SUBDIVISION)) and part.entry.fact("under") == "topic":
            end, name = part.span.end, f"{name}--{part.entry.name}"
        # "La música de Wagner" is narrower than Música.
        if line[end].joined and not line.at("common.and", end):
            break
        topics.append(name)
        position = line.skip("common.before-topic", line.skip("common.and", end))
    return topics
