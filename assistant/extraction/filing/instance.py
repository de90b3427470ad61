"""A filing as an XBRL instance."""

from __future__ import annotations

import re
from collections.abc import Iterable

from assistant.documents.xbrl import Fact
from assistant.extraction.filing.statements import read_statements
from assistant.extraction.filing.template import (
    Entry,
    Filing,
    concepts,
    grades,
    labels_of,
    profile_concepts,
    stored_number,
)
from assistant.extraction.reading import Reading
from rbbr_engine.figure import Evidence

_FORM_IN_CONTEXT = re.compile(r"\d{7}[a-z]?")


def read_xbrl_filing(facts: Iterable[Fact], name: str) -> Reading:
    filing = Filing(name, in_whole_rupiah=True)
    wanted = set(concepts())
    for fact in facts:
        context = fact.context
        grade = context.members[0] if len(context.members) == 1 and context.members[0] in grades() else None
        if fact.concept not in wanted or (context.members and grade is None):
            continue
        if fact.concept in profile_concepts():
            filing.profile[fact.concept] = filing.profile.get(fact.concept) or fact.text
            continue
        evidence = Evidence(
            file=name, printed=fact.text, label=labels_of(fact.concept)[0], place=f"{fact.concept} ({context.id})"
        )
        form = found[0] if (found := _FORM_IN_CONTEXT.search(context.id)) else ""
        filing.add(Entry(fact.concept, stored_number(fact.text), evidence, context.end, context.start, grade, form))
    return read_statements(filing)
