"""The equipment, the title page, and what all sections share."""

from tests.generator import timing
from tests.generator.steps import safety

# Against it, all that a description has is new.
_EMPTY_ISSUE = """{"format": 1, "provenance": {"version": "0.1.0"}, "equipment": {"id": "x", "name": {"en": "x"}},
"warnings": [], "inputs": {"equipment": {"id": "x"}, "document": {"revision": "0"}}}"""


def add(draft):
    equipment = draft.optional(name=draft.text(), purpose=draft.text()) | draft.optional(0.7, usage=timing.usage(draft))
    draft.content["equipment"] = {"id": "x", **equipment}
    draft.content |= draft.optional(
        format=1,
        currency=draft.text(),
        document=_document(draft),
        safety=safety(draft),
        instruments=draft.several(lambda: _instrument(draft)),
        sensitivity={"uncertainty": draft.share(0.001, 0.9)},
    )
    accepted = {"code": "programme.untimed", "reason": draft.text()} | draft.optional(id="x")
    draft.content |= draft.optional(0.2, accept=[accepted])


def _instrument(draft):
    return draft.named("meter") | draft.optional(0.8, cost=draft.cost(), reliability=draft.share(0.6, 1))


def _document(draft):
    signers = ("developed", "checked", "norm_control", "approved")
    return draft.optional(
        designation=draft.text(),
        organization=draft.text(),
        revision=draft.pick("2", "Б", "1.10"),
        date="01.03.2026",
        layout=draft.pick("report", "framed"),
        appendices=draft.pick("included", "separate"),
        signatures=draft.optional(**{role: draft.text() for role in signers}),
        changes=draft.several(lambda: {"revision": "1", **draft.optional(date="2026-01-15", note=draft.text())}),
        logo=draft.picture(),
        illustrative=draft.flag(),
    ) | draft.optional(0.2, baseline=draft.file("json", _EMPTY_ISSUE))
