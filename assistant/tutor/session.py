"""The tutor's side of a conversation: a line in, plain text out."""

from collections.abc import Callable

from assistant.errors import LemacError
from assistant.language.moves import Move, Said, read_moves
from assistant.messages import say
from assistant.rules import COMMON, sheet_title
from assistant.settings import Settings
from assistant.tutor.asides import (
    is_asking,
    is_bare_why,
    is_guess,
    is_lost,
    is_stuck,
    rule_answer,
    rule_reasoned,
    word_back,
)
from assistant.tutor.commands import ALL_SHEETS, Command, read_command, read_sheet
from assistant.tutor.exercise import Outcome
from assistant.tutor.lessons import lesson
from assistant.tutor.mastery import SheetMastery, mastery_by_sheet, mastery_view
from assistant.tutor.progress import Progress, Standing, with_results
from assistant.tutor.scenarios import sheet_of, sheets_taught
from assistant.tutor.setter import Setter
from assistant.tutor.showing import numbered, paragraphs, rule_explained, rule_named
from assistant.tutor.turn import Turn
from assistant.vocabulary.matcher import Vocabulary

_ATTEMPTS = 2
_LONGEST_LINE = 10_000


class TutorSession:
    def __init__(
        self, vocabulary: Vocabulary, settings: Settings, seed: int | None = None, sheet: str | None = None
    ) -> None:
        """`sheet` is a key, or a name as the learner would type it. Without one, the opening offers the choice."""
        self.finished = False
        self.question = ""  # the menu or exercise that waits for an answer, as it was put
        self._vocabulary = vocabulary
        self._settings = settings
        self._setter = Setter(vocabulary, settings, seed)
        self._progress = Progress()
        # A seed must repeat its exercises, so earlier runs then have no say in them.
        self._standings: dict[str, Standing] = dict(self._progress.standings) if seed is None else {}
        self._lessons_known = {key for rule_id in self._standings for key in (COMMON, sheet_of(rule_id))}
        self._sheet = read_sheet(sheet) if sheet else None
        if sheet and not self._sheet:
            raise LemacError(say("tutor.unknown-sheet", name=sheet, allowed=", ".join(sheets_taught())))
        self._turn: Turn | None = None
        self._just_solved = ""  # the rule of the exercise before, until the next line
        self._is_choosing = not self._sheet
        self._answered: dict[int, bool] = {}

    def opening(self) -> str:
        start = self._guarded(self._menu if self._is_choosing else self._repeat)
        return paragraphs(say("tutor.welcome"), start)

    def reply(self, line: str) -> str:
        return self._guarded(lambda: self._reply(line[:_LONGEST_LINE]))

    def mastery(self) -> list[SheetMastery]:
        return mastery_by_sheet(self._progress.standings)

    def _guarded(self, respond: Callable[[], str]) -> str:
        try:
            text = respond()
        except LemacError as error:
            text = str(error)
        return paragraphs(self._progress.take_problem(), text)

    def _reply(self, line: str) -> str:
        if (turn := self._turn) and turn.doubted:
            doubted, turn.doubted = turn.doubted, ""
            if not line.strip():
                return self._judge(turn, turn.exercise.attempt(doubted))
        if command := read_command(line):
            self._just_solved = ""
            return self._obey(command)
        if self._is_choosing or not self._turn:
            return self._take_choice(line)
        return self._take(self._turn, line)

    def _take(self, turn: Turn, line: str) -> str:
        said, solved, self._just_solved = read_moves(line), self._just_solved, ""
        if solved and is_bare_why(said):
            return paragraphs(rule_reasoned(solved), self._waiting())
        if is_asking(said):
            return self._answer(turn, said)
        if said.has(Move.UNKNOWN) and not said.content:
            return turn.hint()
        outcome = turn.attempt(line)
        if outcome.right is not None or outcome.text:
            return self._judge(turn, outcome)
        if is_stuck(said):
            return turn.hint()
        return f"{word_back(said)} {turn.exercise.instruction()}"

    def _answer(self, turn: Turn, said: Said) -> str:
        """A guess put as a question is taken if it is right. Help with the rule at stake counts as a hint."""
        if is_guess(said) and turn.exercise.is_right(said.line.replace("?", "").replace("¿", "")):
            return self._praise(turn)
        answer = rule_answer(said, turn.rule_at_stake, self._vocabulary)
        if answer:
            turn.hinted = turn.rule_at_stake if turn.rule_at_stake in answer.rules else turn.hinted
            return paragraphs(answer.text, self._waiting())
        if is_lost(said):
            return paragraphs(say("tutor.explained"), self._repeat())
        return paragraphs(turn.objection if said.has(Move.WHY) else say("tutor.not-marked"), turn.hint())

    def _waiting(self) -> str:
        return say("tutor.back", instruction=self._turn.exercise.instruction()) if self._turn else self._menu()

    def _obey(self, command: Command) -> str:
        match command.name:
            case "quit":
                self.finished = True
                score = say("tutor.score", right=sum(self._answered.values()), count=len(self._answered))
                return f"{score if self._answered else ''} {say('tutor.goodbye')}".strip()
            case "help":
                return say("tutor.help")
            case "progress":
                return mastery_view(self._progress.standings)
            case "sheet":
                return self._menu() if command.sheet is None else self._choose(command.sheet)
            case "lesson":
                return self._lesson_asked(command.sheet)
        if self._is_choosing or not self._turn:
            return self._choose(self._sheet or ALL_SHEETS) if command.name == "next" else self._menu()
        return self._obey_in_turn(command.name, self._turn)

    def _obey_in_turn(self, name: str, turn: Turn) -> str:
        match name:
            case "hint":
                return turn.hint()
            case "solution":
                self._miss(turn, (turn.rule_at_stake,))
                return self._solution(turn)
            case "next":
                return self._judge(turn, turn.exercise.attempt("")) if turn.exercise.is_unmarked else self._next()
        return self._repeat()

    def _menu(self) -> str:
        self._is_choosing = True
        titles = [*map(sheet_title, sheets_taught()), say("tutor.all-sheets")]
        self.question = f"{say('tutor.menu')}\n{numbered(titles)}"
        return self.question

    def _take_choice(self, line: str) -> str:
        said = read_moves(line)
        answer = rule_answer(said, "", self._vocabulary) if is_asking(said) and not is_guess(said) else None
        if answer or (said.moves and not said.content):
            return paragraphs(answer.text if answer else word_back(said), self._menu())
        return self._choose(read_sheet(line) if line.strip() else self._sheet or ALL_SHEETS)

    def _choose(self, sheet: str | None) -> str:
        if not sheet:
            return paragraphs(say("tutor.no-such-sheet"), self._menu())
        is_same, self._sheet, self._is_choosing = sheet == self._sheet, sheet, False
        return self._repeat() if is_same else self._next()

    def _lesson_asked(self, sheet: str | None) -> str:
        if sheet is None and self._turn:
            sheet = COMMON if self._sheet == COMMON else self._turn.exercise.task.scenario.sheet
        if not sheet or sheet == ALL_SHEETS:
            return say("tutor.which-lesson") + "\n" + numbered([sheet_title(key) for key in sheets_taught()])
        self._lessons_known.add(sheet)
        return paragraphs(lesson(sheet, self._settings), self._menu() if self._is_choosing else self._repeat())

    def _next(self) -> str:
        exercise = self._setter.next_exercise(None if self._sheet == ALL_SHEETS else self._sheet, self._standings)
        self._turn = Turn(exercise, self._turn.number + 1 if self._turn else 1)
        due = (COMMON, exercise.task.scenario.sheet)
        lessons = [lesson(key, self._settings) for key in due if key not in self._lessons_known]
        self._lessons_known.update(due)
        return paragraphs(*lessons, self._repeat())

    def _repeat(self) -> str:
        if not self._turn:
            return self._next()
        task = self._turn.exercise.task
        kind, title = say(f"tutor.kinds.{task.kind}"), sheet_title(task.scenario.sheet)
        heading = say("tutor.exercise", number=self._turn.number, kind=kind, title=title)
        self.question = paragraphs(heading, self._turn.exercise.statement())
        return self.question

    def _judge(self, turn: Turn, outcome: Outcome) -> str:
        if outcome.right is None:
            return outcome.text
        if outcome.right:
            return self._praise(turn)
        turn.wrong_attempts += 1
        self._miss(turn, outcome.rules or (turn.exercise.task.rule,))
        turn.objection = outcome.text
        verdict = f"{say('tutor.wrong')}\n{outcome.text}"
        if turn.wrong_attempts >= _ATTEMPTS:
            return paragraphs(verdict, self._solution(turn))
        return paragraphs(verdict, "" if turn.hinted else turn.hint(), turn.exercise.retry())

    def _praise(self, turn: Turn) -> str:
        is_unaided = self._answered[turn.number] = not (turn.wrong_attempts or turn.hinted)
        if is_unaided:
            self._record(dict.fromkeys(turn.exercise.rules_shown, True))
        self._just_solved = turn.exercise.task.rule
        praise = say("tutor.right", solution=turn.exercise.solution(), rule=rule_named(turn.exercise.task.rule))
        return paragraphs(praise, self._next())

    def _solution(self, turn: Turn) -> str:
        rule_id = self._just_solved = turn.rule_at_stake
        rule = rule_named(rule_id) + "." if turn.hinted == rule_id else rule_explained(rule_id)
        return paragraphs(say("tutor.solution", solution=turn.exercise.solution(), rule=rule), self._next())

    def _miss(self, turn: Turn, rules: tuple[str, ...]) -> None:
        """A rule is missed at most once in an exercise."""
        self._answered[turn.number] = False
        self._record({rule_id: False for rule_id in rules if rule_id not in turn.missed})
        turn.missed += reversed(rules)

    def _record(self, results: dict[str, bool]) -> None:
        self._standings = with_results(self._standings, results)
        self._progress.record(results)
