"""The conversation that the screen, `lemac chat` and `lemac learn` are front ends to."""

from collections.abc import Callable
from pathlib import Path

from assistant.dialogue.commands.parsing import command
from assistant.dialogue.session import Doubt, Session
from assistant.drafting import history, presentation
from assistant.drafting.queue_state import interrupted_state
from assistant.drafting.work import LONGEST_LINE, Work
from assistant.errors import LemacError
from assistant.language.moves import Move, Said, read_moves, with_bare_no
from assistant.language.shorthand import spelt_out
from assistant.messages import say
from assistant.reply import Job, Message, Progress, Reply, Style
from assistant.settings import Settings
from assistant.vocabulary.matcher import Vocabulary


class Conversation:
    def __init__(self, vocabulary: Vocabulary, settings: Settings) -> None:
        self.session = Session(vocabulary, settings)

    def opening(self) -> Reply:
        return self.turn(self._greet)

    def open_tutor(self, sheet: str, seed: int | None) -> Reply:
        from assistant.dialogue.commands.general import learn

        self.session.reply = Reply()
        learn(self.session, sheet, seed)
        return self.session.reply

    def reply_to(self, line: str) -> Reply:
        text, doubt = line.encode("utf-8", "replace").decode().strip(" \t\r\n\ufeff"), self.session.doubt
        return self.turn(lambda: self._take(text, doubt))

    def run_command(self, name: str, argument: str = "") -> Reply:
        """For keys and the command palette, whose meaning does not depend on what is being asked."""
        if self.session.doubt and name in ("back", "dont-know"):
            return self.reply_to("")
        return self.turn(lambda: command(name).run(self.session, argument))

    def run_job(self, job: Job, progress: Progress) -> Message:
        """May be called from another thread: a job does not touch the work in hand."""
        try:
            return Message(job(progress))
        except Exception as error:
            return _problem(error)

    def after_job(self, result: Message) -> Reply:
        """Shows a job's result. An import may have changed the forms of the draft."""

        def finish() -> None:
            self.session.tell(*result)
            self.session.refresh()

        return self.turn(finish)

    def last_set(self) -> str:
        """The fields of the latest heading set, to leave on the terminal."""
        work = self.session.last_work
        if work is None:
            return ""
        return presentation.bare_fields(
            work.draft(self.session.vocabulary, self.session.settings), self.session.settings.notation
        )

    def turn(self, move: Callable[[], None]) -> Reply:
        session = self.session
        reply = session.begin_turn()
        work, draft = session.work, session.draft
        answers = work.answers if work else {}
        try:
            move()
        except Exception as error:
            # Whatever went wrong, the interview goes on from where it was.
            session.work, session.draft = work, draft
            if work:
                work.answers = answers
            reply.messages.append(_problem(error))
        for problem in session.vocabulary.problems:
            session.tell_once(problem, Style.PROBLEM)
        if not (session.finished or reply.job):
            self._end_on_the_question()
        return reply

    def _end_on_the_question(self) -> None:
        """A line that made two moves may have had a question put after each."""
        session = self.session
        messages = session.reply.messages
        if session.question and not (session.confirmation or session.tutor):
            messages[:] = [message for message in messages if message.style is not Style.QUESTION]
            session.ask()
        elif session.queue and not (session.offer or session.confirmation or session.tutor):
            from assistant.dialogue.commands.queue import offer_next

            offer_next(session)

    def _greet(self) -> None:
        session = self.session
        session.tell(say("chat.greeting"))
        if state := interrupted_state():
            session.tell(say("queue.interrupted", name=Path(state.file).name), Style.QUESTION)
        elif work := history.interrupted_work():
            session.interrupted = work
            session.tell(say("chat.interrupted", title=work.work.label), Style.QUESTION)
        if state or session.interrupted:
            session.offer = lambda: command("resume").run(session, "")

    def _take(self, line: str, doubt: Doubt | None) -> None:
        session = self.session
        offer, confirmation, session.offer, session.confirmation = session.offer, session.confirmation, None, None
        choices, session.choices = session.choices if not session.question else [], []
        line = spelt_out(line) if len(line) <= LONGEST_LINE and not session.tutor else line
        line = with_bare_no(line) if doubt else line
        said = read_moves(line[:LONGEST_LINE])
        is_yes = bool(offer or confirmation) and self._is_yes(said)
        number = int(line) if line.isdecimal() and len(line) < 3 else said.ordinal or 0
        if session.tutor and not line.startswith("/"):
            self._tutor_turn(line)
        elif doubt and self._settle(doubt, said):
            session.choices = choices
        elif confirmation and is_yes:
            confirmation()
        elif confirmation and not said.content and not (offer and not line) and not 1 <= number <= len(choices):
            session.tell(say("chat.not-done"), Style.ASIDE)
        elif offer and not session.question and (not line or (is_yes and not said.has(Move.THANKS))):
            session.named = None
            offer()
        elif 1 <= number <= len(choices):
            session.choices = choices
            choices[number - 1]()
        elif not line:
            self._take_suggestion()
        else:
            from assistant.dialogue.routing import route

            session.choices = [] if said.content else choices
            route(session, line)

    def _is_yes(self, said: Said) -> bool:
        if not said.content:
            return said.has(Move.YES, Move.AGREEMENT) and not said.has(Move.REFUSAL, Move.HESITATION, Move.QUESTION)
        from assistant.dialogue.routing.accepting import accepts

        return accepts(self.session, said)

    def _settle(self, doubt: Doubt, said: Said) -> bool:
        from assistant.dialogue.doubts import settle

        return settle(self.session, doubt, said)

    def _take_suggestion(self) -> None:
        session = self.session
        question = session.question
        if session.work is None:
            session.start(Work("", {}))
        elif question is None:
            # On the screen the hint stays in sight.
            if session.is_new(hint := say("chat.next-work"), for_work=True) or not session.on_screen:
                session.tell(hint, Style.ASIDE)
        elif answer := session.suggested_answer(question):
            session.answer({question.id: answer})
        else:
            session.tell(say("chat.no-suggestion"), Style.ASIDE)

    def _tutor_turn(self, line: str) -> None:
        session = self.session
        if session.tutor:
            session.tell(session.tutor.reply(line))
            if session.tutor.finished:
                session.tutor = None
                session.tell(say("chat.after-tutor"), Style.ASIDE)


def _problem(error: Exception) -> Message:
    if isinstance(error, LemacError | OSError):
        return Message(str(error), Style.PROBLEM)
    return Message(say("chat.fault", cause=f"{type(error).__name__}: {error}"), Style.PROBLEM)
