"""The rules for `policy`."""

from reportgen.description.models import Description, Life
from reportgen.description.reading import Reading
from reportgen.description.rules.ids import check_unique
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath

_PARAMETERS = {"dn": ("mean", "cv"), "dm": ("mean", "cv"), "weibull": ("scale", "shape"), "exponential": ("mean",)}
_ALL_PARAMETERS = ("mean", "cv", "scale", "shape")


def check(reading: Reading, description: Description) -> None:
    policy = description.policy
    assert policy is not None
    check_unique(reading, ("policy", "elements"), (element.id for element in policy.elements))
    for index, element in enumerate(policy.elements):
        path = ("policy", "elements", index)
        check_life(reading, (*path, "life"), element.life)
        if element.parameter and element.parameter.nominal == element.parameter.limit:
            reading.reject_once((*path, "parameter", "limit"), Msg("rules.limit_is_nominal"))
    is_serviced = any(element.level is not None for element in policy.elements)
    if is_serviced and not reading.given(("policy",), policy, "interval", "optimize"):
        reading.reject_once(("policy", "interval"), Msg("rules.level_needs_interval"))


def check_life(reading: Reading, path: FieldPath, life: Life) -> None:
    stated = [name for name in _ALL_PARAMETERS if getattr(life, name) is not None]
    if reading.given(path, life, "records"):
        for name in stated:
            reading.reject_once((*path, name), Msg("rules.one_of", keys=Join(("records", name))))
    elif life.distribution == "auto":
        reading.reject_once((*path, "distribution"), Msg("rules.auto_needs_records"))
    elif needed := _PARAMETERS.get(life.distribution):
        message = Msg("rules.law_takes", law=life.distribution, keys=Join(needed))
        for name in _ALL_PARAMETERS:
            # A table has a cv column for all its rows, and an exponential life's is 1.
            is_implied = (life.distribution, name, life.cv) == ("exponential", "cv", 1)
            if (name in needed) != (name in stated) and not is_implied:
                reading.reject_once((*path, name), message)
