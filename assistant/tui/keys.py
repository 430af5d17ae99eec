"""The keys, and the bar that names those that are of use just now."""

from rich.text import Text
from textual.binding import Binding, BindingType

from assistant.dialogue.session import Session
from assistant.messages import say

# What a key does, the key, and how the bar shows it.
_KEYS = {
    "help": ("f1", "command('help')", "F1"),
    "copy": ("f2", "command('copy')", "F2"),
    "copy-field": ("f3", "copy_next_field", "F3"),
    "new": ("f4", "command('new')", "F4"),
    "like": ("f5", "command('like')", "F5"),
    "why": ("f6", "command('why')", "F6"),
    "dont-know": ("f7", "command('dont-know')", "F7"),
    "back": ("escape", "clear_or_back", "Esc"),
    "palette": ("ctrl+p", "command_palette", "^P"),
    "quit": ("ctrl+q", "quit", "^Q"),
}
BINDINGS: list[BindingType] = [
    *(Binding(key, action, show=False) for key, action, _ in _KEYS.values()),
    Binding("ctrl+c", "quit", show=False),
    Binding("pageup", "page('Transcript', -1)", show=False),
    Binding("pagedown", "page('Transcript', 1)", show=False),
    Binding("shift+up", "page('DraftPane', -1)", show=False),
    Binding("shift+down", "page('DraftPane', 1)", show=False),
]


def key_bar(session: Session, accent: str) -> Text:
    if session.tutor:
        names = ["help"]
    elif session.question:
        names = ["help", "back", "why", "dont-know", "new"]
    elif session.draft.proposals:
        names = ["help", "copy", "copy-field", "new", "like", "back"]
    else:
        names = ["help", "like"] if session.last_work else ["help"]
    keys = (
        Text.assemble((_KEYS[name][2], f"bold {accent}"), " ", say(f"screen.keys.{name}"))
        for name in [*names, "palette", "quit"]
    )
    return Text("  ").join(keys)
