"""A message names a flag, a command or a variable only in brackets, so that a page or a document can leave it out."""

import re

_HINT = re.compile(r" \((?:--[a-z]|rbbr [a-z]|RBBR_[A-Z])[^()]*\)")


def without_hints(message: str) -> str:
    return _HINT.sub("", message)
