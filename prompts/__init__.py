"""Every prompt sent to a language model, as text files."""
