"""The commands of the conversation. Each is a function of the session and its argument."""
