"""Reads bank reports, and puts the engine behind a command line, a browser app and a chat."""
