"""The programme's lines of the summary."""

from collections.abc import Iterator

from reportgen.description.equipment import Clocks
from reportgen.document.content import Headline
from reportgen.document.scope import prints_costs
from reportgen.document.work import Work, periods, phrases
from reportgen.language import Join, Link, Msg, Num, Phrase, Strong, units
from reportgen.methods.programme import Programme

# The services are named one by one when they, their names and their trades fit the summary's page.
_MOST_SERVICES = 6
_ROOM_FOR_NAMES = 160
_ROOM_FOR_TRADES = 40


def headlines(work: Work, programme: Programme) -> list[Headline]:
    lines = _services(work, programme)
    if apart := sum(job.schedule is not None and not job.schedule.service for job in work.jobs):
        key = "programme.summary_apart" if programme.services else "programme.summary_tasks"
        lines.append(Msg(key, count=Link("programme-schedule", apart)))
    found = [
        Headline(Msg("programme.question" if programme.services else "programme.question_tasks"), Join(lines, "\n"))
    ]
    if programme.labour_h_per_year:
        found.append(Headline(Msg("programme.question_year"), yearly(work, programme)))
    return found


def _services(work: Work, programme: Programme) -> list[Phrase]:
    names = [service.name for service in work.services.values()]
    if len(names) > _MOST_SERVICES or sum(name.longest for name in names) > _ROOM_FOR_NAMES:
        hours = [service.interval_h for service in programme.services.values()]
        count = Link("programme-services", len(names))
        if not all(hours) or any(service.months for service in work.services.values()):
            return [Msg("programme.summary_count", count=count)]
        first, last = (periods.every(hours[place] or 0) for place in (0, -1))
        return [Msg("programme.summary_many", count=count, first=first, last=last)]
    lines: list[Phrase] = []
    for id, result in programme.services.items():
        who = phrases.crew_of(result)
        if sum(each.trade.longest for each in result.trades if each.trade) > _ROOM_FOR_TRADES:
            who = Msg("programme.people", count=result.people)
        time: Phrase = Link("programme-a-times", phrases.time_of(result))
        if result.longest_time_min > result.time_min and not result.untimed:
            time = Msg("programme.up_to", time=time, longest=units.duration(result.longest_time_min / 60))
        name = Strong(work.services[id].name)
        interval = phrases.interval_of(work, id, is_brief=True)
        lines.append(Msg("programme.summary_service", name=name, interval=interval, time=time, who=who))
    return lines


def yearly(work: Work, programme: Programme) -> Phrase:
    labour: Phrase = Link("programme-labour", Num(programme.labour_h_per_year, units.PERSON_HOURS, 3))
    said: list[Phrase] = [
        Msg("programme.yearly_labour" if programme.is_timed else "programme.yearly_labour_untimed", labour=labour)
    ]
    # The chapters on the cost and on the downtime have the rest, where there are such.
    if (cost := programme.materials_cost_per_year) and not prints_costs(work.results):
        is_whole = all(each.cost_per_year is not None or not each.per_year for each in programme.materials.values())
        money = Link("programme-cost", Num(cost, units.money(work.description.currency)))
        said.append(Msg("programme.yearly_cost" if is_whole else "programme.yearly_cost_in_part", cost=money))
    if programme.shutdown_h_per_year and not (work.results.availability and work.results.availability.downtime):
        time = Link("programme-shutdown", units.duration(programme.shutdown_h_per_year))
        said.append(Msg("programme.yearly_shutdown", time=time))
    return phrases.sentences([*said, *_left_out(work)])


def _left_out(work: Work) -> Iterator[Phrase]:
    """What the yearly figures do not count."""
    works = (*work.description.services, *work.description.tasks)
    if any(each.once for each in works):
        yield Msg("programme.without_once")
    if any(each.when and not each.per_year for each in works):
        yield Msg("programme.without_events")
    paces = Clocks.of(work.description).paces
    if meters := sorted({limit.meter for each in works for limit in each.limits} - paces.keys()):
        yield Msg("programme.without_meters", meters=Join(Msg(f"programme.by_{meter}") for meter in meters))
