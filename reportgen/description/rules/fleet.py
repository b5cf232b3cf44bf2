"""The rules for `fleet`: each question that it asks needs its whole group of fields."""

from reportgen.description.models import Description, Fleet
from reportgen.description.reading import LoadContext
from reportgen.language import Join, Msg, Phrase, given

_NEEDS = {
    "monitored": ("size",),
    "mtbf": ("restore_time", "required_availability"),
    "restore_time": ("mtbf", "required_availability"),
    "required_availability": ("mtbf", "restore_time"),
    "faulty_share": ("size", "sample", "accept"),
    "found_faulty": ("size",),
    "plan": ("size",),
    "accept": ("sample",),
}
_AT_MOST = (("monitored", "size"), ("sample", "size"), ("accept", "sample"), ("found_faulty", "sample"))


def _needs_with_defaults(stated: list[str]) -> dict[str, tuple[str, ...]]:
    """The equipment's availability gives the time to restore, and with the size, the fleet's MTBF."""
    return {
        "mtbf": ("required_availability",),
        "restore_time": ("required_availability",),
        "required_availability": () if "mtbf" in stated else ("size",),
    }


def _with_hint(name: str, lacking: list[str]) -> Phrase:
    has_default = name == "required_availability" and "size" not in lacking
    return Msg("fleet.or_availability", keys=Join(lacking)) if has_default else Join(lacking)


def check(reading: LoadContext, description: Description) -> None:
    fleet = description.fleet
    assert fleet is not None
    stated = reading.given(("fleet",), fleet, *Fleet.model_fields)
    has_defaults = bool(reading.given((), description, "availability"))
    reported: set[str] = set()
    for name, needed in (_NEEDS | (_needs_with_defaults(stated) if has_defaults else {})).items():
        lacking = [other for other in needed if other not in stated and other not in reported]
        if name in stated and lacking:
            reported.update(lacking)
            reading.reject_once(("fleet", name), Msg("rules.needs", keys=_with_hint(name, lacking)))
    if "found_faulty" in stated and "sample" not in stated and "plan" not in stated:
        reading.reject_once(("fleet", "found_faulty"), Msg("rules.needs", keys="sample"))
    if not any(name in stated for name in _NEEDS if name != "accept"):
        reading.reject_once(("fleet",), Msg("rules.fleet_asks_nothing"))
    for name, bound in _AT_MOST:
        value, limit = getattr(fleet, name), getattr(fleet, bound)
        if value is not None and limit is not None and value > limit:
            reading.reject_once(("fleet", name), Msg("rules.above", value=value, key=bound, limit=limit))
    if fleet.plan and fleet.plan.good_share >= fleet.plan.bad_share:
        message = Msg("rules.shares_reversed", good=given(fleet.plan.good_share), bad=given(fleet.plan.bad_share))
        reading.reject_once(("fleet", "plan", "bad_share"), message)
