"""Reads a line for fictional characters, and for whether the work is about them or a text in which they appear."""

from assistant.interview.titles.aspects import subdivisions
from assistant.interview.titles.line import Line
from assistant.interview.titles.people import Someone, person_at
from assistant.interview.titles.responsibility import authors
from assistant.interview.titles.result import UNREAD, Reading, answered
from assistant.language.words import Span
from assistant.language.yes_no import NO, YES
from assistant.sheets.characters.interview import ABOUT, ADAPTATION, AUTHOR, COLLECTION, MEDIA, NOVEL, PLAY, POEM
from assistant.sheets.characters.titles.announced import SERIES, Named
from assistant.sheets.characters.titles.cast import named_characters
from assistant.sheets.characters.titles.mentions import is_among_contents, is_borrowed_name, is_only_cited
from assistant.sheets.characters.titles.other_subjects import is_about_a_person, is_about_the_work
from assistant.sheets.characters.titles.stories import is_a_metaphor, is_a_works_title, is_own_history, may_be_a_story
from assistant.vocabulary.entry import Kind

_DOUBTS = (is_a_metaphor, is_borrowed_name, is_only_cited)


def read(line: Line, told: bool) -> Reading | None:
    cast = named_characters(line, told)
    if not cast and not told:
        return Reading({}, sure=False) if line.has("characters.unnamed") else None
    if not told and (is_about_the_work(line, cast) or is_about_a_person(line, cast)):
        return None
    spans = [name.span for name in cast]
    work = NOVEL if line.is_a_novel else _work(line, spans)
    if work == COLLECTION and (line.has("characters.and-others") or is_among_contents(line, cast)):
        work = UNREAD  # the name is then only one story's
    if work in ("", ABOUT) and any(_is_creator(line, person, cast) for person in authors(line)):
        work = COLLECTION if _gathers_episodes(line, cast[0]) else UNREAD
    if not told and (may_be_a_story(line, cast) if not work else work == ABOUT and is_own_history(line, cast)):
        work = "" if not work and line.which("characters.media", *spans) else UNREAD
    if not told and work in ("", ABOUT) and any(doubt(line, cast) for doubt in _DOUBTS):
        work = UNREAD
    author = _author_using(line, cast) if work in ("", ABOUT) else None
    aspects = _aspects(line, spans, author) if work in ("", ABOUT) else []
    kinds = {name.kind for name in cast if not name.entry}
    answers = {
        "characters.name": _names(line, cast),
        "characters.kind": kinds if len(kinds) == 1 else "",
        "characters.work": work or (ABOUT if aspects else ""),
        "characters.genre": line.which("characters.genres", *spans) if work == COLLECTION else "",
        "characters.borrowed": _borrowed(line, cast) if work in (PLAY, POEM) or not cast else "",
        "characters.aspect": aspects,
        "characters.author": author.answer if author else "",
    }
    is_sure = line.has("characters.context") or bool(aspects) or work not in ("", UNREAD)
    return Reading(answered(answers), spans[0] if spans else None, tuple(spans), is_sure)


def _names(line: Line, cast: list[Named]) -> list[str]:
    names = {name.entry.name if name.entry else name.span: name.answer or line.text(name.span) for name in cast}
    return list(names.values())


def _work(line: Line, names: list[Span]) -> str:
    """The kind of work that the line names first."""
    cues = {
        ABOUT: ["characters.about"],
        COLLECTION: [f"characters.genres.{genre}" for genre in line.which("characters.genres")],
        **{work: [f"characters.works.{work}"] for work in line.which("characters.works")},
    }
    found = [
        (span.start, -span.end, work)
        for work, lists in cues.items()
        for name in lists
        for span in line.find(name)
        if not any(span.overlaps(other) for other in names) and (work == ABOUT or _is_the_work(line, span, names))
    ]
    works = [work for *_, work in sorted(found)]
    if ADAPTATION in works and works[0] != ABOUT:
        return ADAPTATION
    return works[0] if works else ""


def _gathers_episodes(line: Line, name: Named) -> bool:
    """ "Les aventures de…" a series' hero, as the title proper. Under another title it is one more novel."""
    is_led = any(word.end <= name.span.start for word in line.find("characters.episodes"))
    is_proper_title = is_led and line.in_one_part(0, name.span.end) and not is_a_works_title(line, name.span)
    return is_proper_title and name.title_of == SERIES


def _is_the_work(line: Line, span: Span, names: list[Span]) -> bool:
    """ "Un recull de contes", against "a les novel·les de Rodoreda"."""
    is_an_authors = line.is_possessive(span.start - 1)  # "in Verne's novels"
    if is_an_authors or any(span.overlaps(medium) for medium in line.find("characters.media.film")):
        return False
    if line.before("common.article", span.start) and line.after("common.and", span.end):  # "the novel and the myth"
        return False
    is_one_text = any(line.at(f"characters.works.{work}", span.start) == span for work in (PLAY, POEM))
    if is_one_text and line.has("characters.about") and not line.is_informal and line[span.start].joined:
        return False  # "Elizabethan tragedy: essays on…"
    if any(name.end == span.start and name.start > 1 and line[name.start - 1].folded == "in" for name in names):
        return False  # "Originality in Sherlock Holmes pastiches"
    start = line.skip_back("characters.within", span.start)
    is_article = (
        (line.language == "english" or line[start].opens_part) and start == span.start - 1 and line[start].folded == "a"
    )
    # In a subtitle, "a book of poems" need not be about whoever the title names.
    is_gathered = line.in_one_part(0, span.end) and line.before("characters.collection", span.start)
    return start == span.start or is_article or bool(is_gathered or line.before("characters.collection", start))


def _is_creator(line: Line, person: Someone, cast: list[Named]) -> bool:
    surname = (person.entry.name.partition(",")[0] if person.entry else person.answer.rpartition(" ")[2]).lower()
    creators = [creator for name in cast if name.entry for creator in name.entry.values("creator")]
    listed = [match.entry for creator in creators for match in line.vocabulary.exact(creator, [Kind.PERSON])]
    return any(creator.lower().endswith(surname) for creator in creators) or person.entry in listed


def _borrowed(line: Line, cast: list[Named]) -> str:
    if line.has("characters.not-borrowed"):
        return NO
    if line.has("characters.borrowed"):
        return YES
    if writers := authors(line):
        has_creator = any(name.entry and name.entry.fact("creator") for name in cast)
        return NO if _is_creator(line, writers[0], cast) else YES if has_creator else ""
    # A play "about" a listed character is a new one.
    plays = [span for work in (PLAY, POEM) for span in line.find(f"characters.works.{work}")]
    is_about = (
        cast
        and any(line.in_one_part(play.start, cast[0].span.end) for play in plays)
        and cast[0].entry
        and line.before("characters.taken-up", line.skip_back("common.article", cast[0].span.start))
    )
    return YES if is_about else ""


def _author_using(line: Line, cast: list[Named]) -> Someone | None:
    starts = [line.skip("people.courtesy", link.end) for link in line.find("characters.by-author")]
    for start in (*starts, *_possessors(line)):
        person = person_at(line, start)
        if not person or any(person.span.overlaps(name.span) for name in cast):
            continue
        link = line.before("characters.by-author", start)
        is_said = link and link.end - link.start > 2 and not line.exact(person.span, Kind.CHARACTER)
        # "El món d'Hergé i de Tintín" only puts them side by side.
        is_owner = line[person.span.end].gap.startswith("'")
        is_tied = (
            is_owner
            or not link
            or (bool(cast) and (cast[0].span.end <= link.start or not line.at("common.of", link.start)))
        )
        is_author = (person.entry and person.entry.kind is Kind.PERSON) or _is_creator(line, person, cast)
        if is_said or (is_tied and is_author):
            return person
    return None


def _possessors(line: Line) -> list[int]:
    ends = [number for number in range(len(line)) if line.is_possessive(number)]
    ends += [number for number in range(len(line)) if line[number].gap == "' "]
    ends = [end for end in ends if not line.at("characters.group", end + 1)]  # "Blyton's characters" are only hers
    return [start for end in ends for start in range(max(end - 3, 0), end)]


def _aspects(line: Line, names: list[Span], author: Someone | None) -> list[str]:
    media = line.which("characters.media", *names)
    said = [span for medium in media for span in line.find(f"characters.media.{medium}")]
    others = subdivisions(line, "character", "characters.no-subdivision", *names, *said)
    keys = {form: key for key, form in MEDIA.items()}
    aspects = [*media, *(keys.get(name, name) for name in others)]
    return [*(aspect for aspect in aspects if aspect != "literature"), AUTHOR] if author else aspects
