"""What passes at a step, in words. Each number stands as it was typed."""

from reportgen.description.models.policy import WearParameter
from reportgen.language import Join, Msg, Num, Phrase, Strong, given
from reportgen.language.numbers import MOST_DIGITS
from reportgen.plan import Threshold, WorkStep


def requirement(step: WorkStep) -> Phrase | None:
    """The parameter and its limits. A service threshold stands as what passes: a reading past it calls for work."""
    wear, threshold = step.wear, step.threshold
    if step.kind == "hidden":
        return Msg("cards.works")
    if wear and not step.has_own_limits:
        if threshold is None or threshold.reading is not None:
            return _of_wear(step.parameter, wear, threshold.reading if threshold else None)
        said = _of_wear(step.parameter, wear, None)
    else:
        said = _stated(step)
    return Join(filter(None, [said, _threshold(wear, threshold)]), "\n") if threshold else said


def _stated(step: WorkStep) -> Phrase | None:
    limits: Phrase | None = None
    if step.min is not None and step.min == step.max != 0:
        limits = given(step.min, step.unit)
    elif step.max == 0 and not step.min and not _may_be_negative(step):
        limits = Msg("cards.none_allowed")
    elif step.min is not None and step.max is not None:
        limits = Msg("cards.between", low=given(step.min), high=given(step.max, step.unit))
    elif step.min is not None:
        limits = Msg("cards.at_least", low=given(step.min, step.unit))
    elif step.max is not None:
        limits = Msg("cards.at_most", high=given(step.max, step.unit))
    if step.parameter and step.unit and not limits and step.nominal is None:
        return Join([step.parameter, step.unit])
    return _named(step.parameter, limits, None if step.nominal is None else given(step.nominal, step.unit))


def _may_be_negative(step: WorkStep) -> bool:
    """At most 0 °C or 0 dBm is an ordinary limit, and forbids nothing."""
    units = step.unit.versions if step.unit else []
    return (step.nominal or 0) < 0 or any(unit.startswith(("°", "℃", "dB", "дБ")) for unit in units)


def _of_wear(name: Phrase | None, parameter: WearParameter, due_at: float | None) -> Phrase | None:
    """A unit has failed on reaching its limit, so the limit itself does not pass."""
    limit, nominal = given(parameter.limit, parameter.unit), given(parameter.nominal, parameter.unit)
    if due_at is None:
        return _named(name or parameter.name, _short_of(parameter, limit), nominal)
    passes = Strong(_short_of(parameter, Num(due_at, parameter.unit, MOST_DIGITS)))
    said = Msg("cards.with_threshold", limits=passes, nominal=nominal, limit=limit)
    return Join(filter(None, [name or parameter.name, said]), ": ")


def _short_of(parameter: WearParameter, bound: Num) -> Phrase:
    return Msg("cards.below" if parameter.limit > parameter.nominal else "cards.above", limit=bound)


def _threshold(parameter: WearParameter | None, threshold: Threshold) -> Phrase:
    """What needs no service, beside a step's own limits; the wear itself where no parameter is named."""
    if parameter is None or threshold.reading is None:
        return Msg("cards.threshold_wear", wear=given(100 * threshold.level, "%"))
    return Msg("cards.threshold", limits=_short_of(parameter, Num(threshold.reading, parameter.unit, MOST_DIGITS)))


def reached(parameter: WearParameter | None, threshold: Threshold) -> Phrase:
    """The readings that call for service."""
    if parameter is None or threshold.reading is None:
        return Msg("cards.wear_reached", wear=given(100 * threshold.level, "%"))
    return _at_or_past(parameter, Num(threshold.reading, parameter.unit, MOST_DIGITS))


def failed(parameter: WearParameter | None) -> Phrase:
    """The readings of a unit that has failed."""
    if parameter is None:
        return Msg("cards.failed")
    return Msg("cards.failed_at", readings=_at_or_past(parameter, given(parameter.limit, parameter.unit)))


def _at_or_past(parameter: WearParameter, bound: Num) -> Phrase:
    return Msg("cards.or_more" if parameter.limit > parameter.nominal else "cards.or_less", limit=bound)


def _named(parameter: Phrase | None, limits: Phrase | None, nominal: Num | None) -> Phrase | None:
    value: Phrase | None
    if limits and nominal:
        value = Msg("cards.with_nominal", limits=Strong(limits), nominal=nominal)
    else:
        value = Strong(only) if (only := limits or nominal) else None
    return Join(pieces, ": ") if (pieces := [piece for piece in (parameter, value) if piece]) else None
