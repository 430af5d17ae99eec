"""The conversation: understand a line, keep the answers, reply."""
