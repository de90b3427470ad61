"""Understanding a question without a language model: words, then what they ask, then the tools that answer it."""
