"""What passes at a step, in words. Each number stands as it was typed."""

from reportgen.language import Join, Msg, Num, Phrase, Strong, given
from reportgen.plan import WorkStep


def requirement(step: WorkStep) -> Phrase | None:
    """The parameter and all that passes; then, of a part that wears, which limit is which."""
    if step.kind == "hidden":
        return Msg("cards.works")
    said, worn = _stated(step), step.threshold
    if said is None or worn is None or worn.reading == worn.failure_limit:
        return said
    threshold, limit = given(worn.reading, step.unit), given(worn.failure_limit, step.unit)
    return Join([said, Msg("cards.threshold_and_limit", threshold=threshold, limit=limit)], "\n")


def _stated(step: WorkStep) -> Phrase | None:
    limits: Phrase | None = None
    if step.min is not None and step.min == step.max != 0:
        limits = given(step.min, step.unit)
    elif step.max == 0 and not step.min and not may_be_negative(step):
        limits = Msg("cards.none_allowed")
    elif step.min is not None and step.max is not None:
        limits = Msg("cards.between", low=given(step.min), high=given(step.max, step.unit))
    elif step.min is not None:
        limits = Msg("cards.at_least", low=given(step.min, step.unit))
    elif step.max is not None:
        limits = Msg("cards.at_most", high=given(step.max, step.unit))
    if step.parameter and step.unit and not limits and step.nominal is None:
        return Join([step.parameter, step.unit])
    name = Msg("policy.wear") if step.threshold and not step.wear else step.parameter
    return _named(name, limits, None if step.nominal is None else given(step.nominal, step.unit))


def may_be_negative(step: WorkStep) -> bool:
    """At most 0 °C or 0 dBm is an ordinary limit, and forbids nothing."""
    units = step.unit.versions if step.unit else []
    return (step.nominal or 0) < 0 or any(unit.startswith(("°", "℃", "dB", "дБ")) for unit in units)


def worn(step: WorkStep) -> Phrase:
    """The readings of a unit that still works, but is past its threshold."""
    threshold = step.threshold
    assert threshold
    reading, limit = given(threshold.reading, step.unit), given(threshold.failure_limit, step.unit)
    return Msg("cards.worn_above" if threshold.rises else "cards.worn_below", threshold=reading, limit=limit)


def _named(parameter: Phrase | None, limits: Phrase | None, nominal: Num | None) -> Phrase | None:
    value: Phrase | None
    if limits and nominal:
        value = Msg("cards.with_nominal", limits=Strong(limits), nominal=nominal)
    else:
        value = Strong(only) if (only := limits or nominal) else None
    return Join(pieces, ": ") if (pieces := [piece for piece in (parameter, value) if piece]) else None
