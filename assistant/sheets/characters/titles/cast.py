"""The characters that a line names."""

from collections.abc import Iterator

from assistant.interview.titles.line import Line
from assistant.interview.titles.names import Mention, is_name_word, is_proper, known, may_be_proper, misspelt, name_at
from assistant.language.folding import fold
from assistant.language.personal_names import is_given_name
from assistant.language.words import Span
from assistant.sheets.characters.titles.announced import Named, announced_characters
from assistant.sheets.characters.titles.stories import is_a_works_title
from assistant.sheets.characters.titles.studies import is_scholarly
from assistant.sheets.characters.titles.surnames import half_named, has_creator, is_in_longer_name
from assistant.vocabulary.entry import Kind


def named_characters(line: Line, told: bool) -> list[Named]:
    announced = list({name.span.end: name for name in announced_characters(line)}.values())
    listed = [
        Named(mention.span, mention.entry)
        for mention in known(line, Kind.CHARACTER, 5)
        if _is_the_character(line, mention, told)
    ]
    listed += half_named(line, listed)
    new = [name for name in announced if not any(name.span.overlaps(other.span) for other in listed)]
    names = sorted(listed + new, key=lambda name: name.span) or list(_guessed(line, told))[:1]
    return [name for name in names if not _is_the_source(line, name, names[0])]


def _is_the_source(line: Line, name: Named, first: Named) -> bool:
    """The Hamlet of "Ofèlia a Hamlet" is the play."""
    return (
        name != first
        and bool(line.before("characters.within", name.span.start))
        and not line.before("common.and", line.skip_back("characters.within", name.span.start))
    )


def _is_the_character(line: Line, mention: Mention, told: bool) -> bool:
    start, end = mention.span
    if any(mention.span.overlaps(span) for span in line.find("characters.real-people")) or is_in_longer_name(
        line, mention.span
    ):
        return False
    if told:
        return True
    if is_a_works_title(line, mention.span):
        return not line.has("characters.about") and not line.which("characters.media")  # a study is of the work
    is_anybodys = end - start == 1 or is_given_name(line[end - 1].text)
    if is_anybodys and line.has("characters.public-life") and not line.has("characters.fiction"):
        return False
    if line.before("characters.look-alikes", start) or line.after("characters.look-alikes-after", end):
        return False
    if mention.entry.has("ambiguous"):
        return may_be_proper(line, start) and (_has_a_sign(line, mention) or _has_company(line, mention))
    word = line[start].folded
    is_a_member = end - start == 1 and not word.endswith("s") and word not in fold(mention.entry.name).split()
    if _is_a_group(mention) and is_a_member:
        return bool(line.before("common.plural-article", start)) or line.has("characters.context")
    is_a_name = may_be_proper(line, start) or end - start > 1
    return is_a_name or line.has("characters.context") or _has_company(line, mention)


def _has_a_sign(line: Line, mention: Mention) -> bool:
    """That an everyday name is the character's."""
    start, end = mention.span
    is_plural = line.before("common.plural-article", start) or line.has("characters.about")
    is_introduced = _is_a_group(mention) and line[start].capital and is_plural
    has_world = line.before("characters.world-of", start) and not is_given_name(line[start].text)
    is_titled = line.at("characters.role", start) and (line.foreign or is_scholarly(line, [mention.span]))
    is_studied = line.after("characters.studied", end) and not line.at("characters.as", end)
    is_studied = is_studied and not is_given_name(line[start].text)
    has_sign = is_introduced or has_world or is_titled or is_studied or line.has("characters.context")
    return bool(has_sign) or _is_in_a_text(line, mention.span)


def _is_a_group(mention: Mention) -> bool:
    return mention.entry.heading.tag == "650"


def _is_in_a_text(line: Line, name: Span) -> bool:
    """ "Poemes sobre Don Joan". A lone first name could still be anybody's."""
    is_literary = line.which("characters.works") or line.which("characters.genres")
    is_taken_up = line.before("characters.taken-up", line.skip_back("common.article", name.start))
    if name.end - name.start > 1:
        return bool(is_literary or (is_taken_up and line.has("characters.about")))
    is_other = is_given_name(line[name.start].text) or line.exact(name, Kind.PLACE)
    return bool(is_taken_up and (is_literary or is_proper(line, name.start))) and not is_other


def _has_company(line: Line, mention: Mention) -> bool:
    """Its creator, a fellow character or a medium shows that an everyday name is the character's."""
    creators = mention.entry.values("creator")
    fellows = [other for other in known(line, Kind.CHARACTER, 5) if other.entry != mention.entry]
    if has_creator(line, mention.entry):
        return True
    return any(set(creators) & set(other.entry.values("creator")) for other in fellows) or bool(
        any(line.after(f"characters.media.{medium}", mention.span.end) for medium in line.which("characters.media"))
    )


def _guessed(line: Line, told: bool) -> Iterator[Named]:
    """A slip in a known name, or any name once the sheet is settled."""
    has_cue = told or line.has("characters.context") or line.which("characters.media")
    # In a published title a near spelling is another name.
    for start in range(len(line)) if told or (line.is_informal and (has_cue or line.has("common.about"))) else ():
        name = name_at(line, start) if not is_name_word(line, start - 1) or not line[start].joined else None
        is_subject = name and (has_cue or (name.end - start > 1 and line.before("common.about", start)))
        if name and is_subject and may_be_proper(line, start) and not line.is_listed(name):
            is_slip = (entry := misspelt(line, name, Kind.CHARACTER)) and not entry.has("ambiguous")
            if is_slip or (told and _is_replied(line, name)):
                yield Named(name)


def _is_replied(line: Line, name: Span) -> bool:
    is_placed = line.before("common.in", name.start) and line[name.start - 1].folded != "en"
    return name == (0, len(line)) or (is_proper(line, name.end - 1) and not is_placed)
