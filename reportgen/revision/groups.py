"""Under which heading an edit stands, and so whether it changes the work."""

from reportgen.description.slots import slots_of
from reportgen.revision.change import GROUPS, Group
from reportgen.revision.inputs import Edit

_TIMING = (
    "every every_operating every_by_meter first once months when tolerance includes supersedes service checks mandatory"
)
_SUPPLIES = "part_number count tools instruments instrument replaces"
_FIGURES = "id source fixed cost time check_time repair_time max_time per_year weight failure_rate reliability"


def _by_name(**names: str) -> dict[str, Group]:
    return {name: group for group in GROUPS for name in names.get(group, "").split()}


# A key that means the same wherever it stands.
_BY_FIELD = _by_name(
    safety="critical isolates restores state shutdown",
    limits="min max nominal limit level",
    intervals=_TIMING,
    steps="remedy before after people repair_people trade picture",
    parts=_SUPPLIES,
    data=_FIGURES,
)
# An item that is added or removed whole.
_WHOLE = _by_name(
    safety="SafetyNote",
    limits="WearParameter",
    intervals="Service ServiceChecks",
    steps="TaskStep Task Subsystem Symptom Fault Check",
    parts="Part Material MaterialUse Tool Instrument",
    document="DocumentInfo Signatures Change Acceptance",
)
# Their other keys are figures, which change the work only through the plan.
_MOSTLY_FIGURES = ("Subsystem", "Part", "Instrument")


def group_of(edit: Edit) -> Group:
    model = edit.holder.model
    if edit.kind == "order":
        # That of other lists matters only where it changes the plan.
        item = slots_of(model)[edit.field].type.__name__
        return _WHOLE[item] if item in ("TaskStep", "SafetyNote") else "data"
    whole = _WHOLE.get(model.__name__, "data")
    if edit.kind == "whole" or model.__name__ in ("SafetyNote", "WearParameter", "ServiceChecks"):
        return whole
    if whole == "document" or edit.field in ("proposal", "format"):
        return "document"
    if whole == "data":
        return "data"
    if model.__name__ == "TaskStep" and edit.field in ("unit", "parameter"):
        return "limits"
    if edit.field in _BY_FIELD:
        return _BY_FIELD[edit.field]
    if model.__name__ in _MOSTLY_FIGURES and edit.field != "name":
        return "data"
    return "steps" if whole == "intervals" else whole
