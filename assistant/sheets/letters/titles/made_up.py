"""Signs that a writer or an addressee may be an author's invention, as in novels and open letters."""

from assistant.interview.titles.line import Line
from assistant.interview.titles.name_words import is_initial
from assistant.interview.titles.responsibility import authors
from assistant.language.folding import fold
from assistant.language.name_titles import without_titles
from assistant.language.personal_names import is_given_name
from assistant.language.words import Span
from assistant.sheets.letters.titles.sides import Sides
from assistant.sheets.letters.titles.wording import has_years, is_exchange


def may_be_made_up(line: Line, cue: Span, sides: Sides) -> bool:
    if line.is_informal and not authors(line):
        return False
    if _is_a_frame(line, sides):
        return True
    if has_years(line, cue) or line.at("letters.collection", cue.start) or line.has("letters.edited"):
        return False
    following = line.skip("letters.adjectives", cue.end)
    return _is_by_a_persona(line, sides) or _is_to_anybody(line, following) or _is_lent(line, cue, sides)


def is_barely_named(line: Line, cue: Span, sides: Sides) -> bool:
    """By first names, as the apostles are, or by one word that no list has: "Cartes Michelin", "Briefe an Gott"."""
    people = sides.people
    is_edited = is_exchange(line, cue) or has_years(line, cue) or line.has("letters.edited")
    if is_edited or line.is_informal or any(person.entry for person in people):
        return False
    if all(is_given_name(without_titles(person.answer)[1]) for person in people) and sides.writers.people:
        return not any(line.at("people.ruler", person.span.start) for person in people)
    start, end = people[0].span
    is_their_own = line.after("letters.from", cue.end) and not line.is_possessive(end)
    is_addressed = line.before("people.addressed", line.skip_back("people.particle", start))
    is_tied = end <= cue.start or is_their_own or is_addressed
    return len(people) == 1 and people[0].is_one_word and not is_tied


def _is_a_frame(line: Line, sides: Sides) -> bool:
    """ "…being the letters of Ben Tate" is how novels introduce their narrator, unless he is the author too."""
    signers = [signer.answer for signer in authors(line)]
    is_known = any(person.entry or person.answer in signers for person in sides.people)
    is_framed = line[line.appendix.start].folded == "being" and any(map(line.is_appended, line.find("letters.letters")))
    return is_framed and not is_known


def _is_by_a_persona(line: Line, sides: Sides) -> bool:
    """ "Letters of a traveller", where a soldier's or a nurse's are mostly real."""
    if any(person.span.end for person in sides.people):
        return False
    articles = (article for article in line.find("letters.counts.1") if _opens_a_writer(line, article.start))
    return any(line.at("letters.persona", article.end + skipped) for article in articles for skipped in (0, 1))


def _opens_a_writer(line: Line, article: int) -> bool:
    is_preposition = line.language != "english" and line.at("letters.to", article)
    return not is_preposition and not line.before("letters.to", article)


def _is_to_anybody(line: Line, start: int) -> bool:
    """ "To a young lawyer", "to my daughter". An editor would say "to his daughter"."""
    link = line.after("letters.to", start)
    if not link or not authors(line) or is_initial(line, link.end):
        return False
    is_listed = all(author.entry for author in authors(line))
    return bool(line.at("letters.anybody", link.end) or (line.at("letters.my", link.end) and not is_listed))


def _is_lent(line: Line, cue: Span, sides: Sides) -> bool:
    """The author is not the writer that the title names, or is unknown and writes of love or to a first name."""
    writers, signers = sides.writers.people, authors(line)
    if not signers or not writers or any(person.entry for person in writers):
        return False
    words = {line[number].folded for number in range(len(line)) if len(line[number].folded) > 2}
    if any(words.intersection(fold(signer.answer).split()) for signer in signers):
        return False
    if any(0 < person.span.end < cue.start and not line[person.span.end].joined for person in writers):
        return False  # a name that heads the title is a real person's
    if any(person.span.end for person in writers):
        return not sides.addressees.people and not is_exchange(line, cue)
    addressees = sides.addressees.people
    if not addressees:
        return line.has("letters.love") and len(signers) == 1
    return all(person.is_one_word for person in addressees)
