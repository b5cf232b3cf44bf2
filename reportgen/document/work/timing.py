"""When a service or a task is due, in words and as it was stated."""

from collections.abc import Iterable, Sequence

from reportgen.description.models.meters import Amount, Meter
from reportgen.description.models.timing import Scheduled
from reportgen.document.work import periods
from reportgen.language import Join, Msg, Num, Phrase, Text, given
from reportgen.language.units import HOURS


def meter_unit(meter: Meter, is_alone: bool = False) -> Msg:
    """Beside a number it agrees with that; alone it is in the plural."""
    return HOURS if meter in ("calendar", "h") else Msg(f"periods.unit_{meter}", **({"n": 5} if is_alone else {}))


def amount(each: Amount, digits: int | None = None) -> Phrase:
    """Such as 250 h of operation, 5000 km or 6 months."""
    if each.meter == "calendar":
        return periods.span(each.value)
    unit = meter_unit(each.meter)
    number = Num(each.value, unit, digits) if digits else given(each.value, unit)
    return Msg("periods.of_operation", time=number) if each.meter == "h" else number


def any_of(amounts: Iterable[Amount]) -> Phrase:
    return Join(map(amount, amounts), Msg("periods.or"))


def month(number: int) -> Phrase:
    return Msg(f"months.name_{number}")


def stated(work: Scheduled, interval_h: float | None = None, is_brief: bool = False) -> Phrase:
    """In lower case, but for an event, which is the user's own text. `interval_h` is at the stated usage."""
    if work.when:
        return work.when
    if work.once:
        said: Phrase = Msg("periods.once", reading=_reading(work.once))
    elif work.limits:
        said = _in_season(_interval(work, None if work.months else interval_h, is_brief), work.months)
    elif len(work.months) > 2:
        said = _in_season(Msg("periods.every_one_of_months"), work.months)
    else:
        said = Msg("periods.each_year", months=Join(map(_in_month, work.months), Msg("periods.and")))
    if work.first:
        said = Msg("periods.first", reading=_reading(work.first), then=said)
    if work.tolerance and not is_brief:
        said = Msg("periods.tolerance", when=said, share=given(round(100 * work.tolerance, 9), "%"))
    return said


def sentence(key: str, **when: Phrase) -> Phrase:
    """The message around one timing. An event's own words would not fit its grammar."""
    (said,) = when.values()
    return Msg("periods.on_event", event=said) if isinstance(said, Text) else Msg(key, **when)


def _reading(amounts: Sequence[Amount]) -> Phrase:
    said = Msg("periods.from_new", amounts=any_of(amounts))
    return Msg("periods.first_of", limits=said) if len(amounts) > 1 else said


def _interval(work: Scheduled, interval_h: float | None, is_brief: bool) -> Phrase:
    metered = [each for each in work.limits if each.meter != "calendar"]
    if not metered:
        return periods.every(work.every or 0)
    is_hours = not work.every_by_meter
    hours = given(metered[0].value, HOURS)
    operating = Msg("periods.operating", time=hours) if is_hours else Msg("periods.by_meter", amounts=any_of(metered))
    if work.every is None:
        operating = Msg("periods.first_of", limits=operating) if len(metered) > 1 else operating
        if interval_h is None:
            return operating
        return Msg("periods.at_usual_usage", operating=operating, calendar=periods.every(interval_h))
    calendar = periods.every(work.every)
    if is_brief and is_hours:
        return Msg("periods.either_briefly", calendar=calendar, time=hours)
    return Msg("periods.either", calendar=calendar, operating=operating)


def _in_month(number: int) -> Phrase:
    return Msg(f"months.in_{number}")


def _in_season(interval: Phrase, months: Sequence[int]) -> Phrase:
    if len(months) in (0, 12):
        return interval
    if len(months) == 1:
        return Join([interval, _in_month(months[0])])
    runs: list[Phrase] = []
    for first in (each for each in months if (each - 2) % 12 + 1 not in months):
        last = first
        while last % 12 + 1 in months:
            last = last % 12 + 1
        runs.append(month(first) if first == last else Msg("periods.range", first=month(first), last=month(last)))
    return Msg("periods.in_season", interval=interval, months=Join(runs))
