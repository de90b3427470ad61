"""Answering through a language model, which calls the tools and whose every sentence is checked before it is shown."""
