"""Banks for the engine's tests, from a few figures."""

from rbbr_engine import Statement, assess, set_figures

SOUND = {"npl": 1, "ldr": 70, "gcg": 1, "roa": 2, "nim": 4, "car": 20}
_KINDS = {"bpr": ("PT BPR Contoh", "rural"), "bprs": ("PT BPRS Contoh", "rural")}


def statement(figures, kind="conventional", day="2023-12-31", **more):
    name, bank_type = _KINDS.get(kind, ("Bank Contoh", kind))
    empty = Statement(bank=name, bank_type=bank_type, period_end=day, **more)
    return set_figures(empty, {name: value for name, value in figures.items() if value is not None})


def rated(figures, kind="conventional", day="2023-12-31", related=(), **more):
    return assess(statement(figures, kind, day, **more), related=related)
