"""A conversation as a test has it: lines in, text out."""

from assistant.dialogue.conversation import Conversation
from assistant.settings import Settings
from assistant.vocabulary.matcher import open_vocabulary

FAULT = "internal fault"
RECORD = """=LDR  00000nam a2200000 i 4500
=001  42
=100  1\\$aPuig, Anna
=245  10$aEls alemanys al Brasil :$bhistòria /$cAnna Puig.
=650  \\0$aGermans$zBrazil.
=700  1\\$aVila, Pere"""


class Talk:
    def __init__(self, **settings):
        self.conversation = Conversation(open_vocabulary(), Settings(language="en", **settings))
        self.session = self.conversation.session
        self.opening = self._text(self.conversation.opening())

    def __call__(self, *lines):
        """What the assistant says to the last of the lines."""
        replies = [self._text(self.conversation.reply_to(line)) for line in lines]
        assert not [reply for reply in replies if FAULT in reply]
        return replies[-1]

    @property
    def headings(self):
        return [heading.display for heading in self.session.draft.headings]

    @property
    def asking(self):
        return self.session.question and self.session.question.id.partition(":")[0]

    def _text(self, reply):
        messages = reply.messages
        if reply.job:
            messages += self.conversation.after_job(self.conversation.run_job(reply.job, lambda _: None)).messages
        return "\n".join(message.text for message in messages)
