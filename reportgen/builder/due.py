"""What is due on the assets of all the descriptions at some paths."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

from reportgen.builder.discovery import find_descriptions
from reportgen.description import load
from reportgen.description.acceptance import with_acceptances
from reportgen.description.models import Description
from reportgen.description.models.base import Measure
from reportgen.description.reading import Unreadable
from reportgen.description.values.dates import read_date
from reportgen.description.values.quantities import quantity
from reportgen.language import Msg
from reportgen.methods.calculation import calculate
from reportgen.problems import InputError, Problem
from reportgen.upcoming.listing import due_list, joined
from reportgen.upcoming.model import DueList

_WITHIN = Measure("hours", 1e-9, 10 * 8760, zero=True, calendar=True)


def find_due(paths: Iterable[Path], on: date | str | None, within: timedelta | str) -> DueList:
    """Descriptions without `assets` are passed over. Raises `InputError` with the problems of them all."""
    first, last = _period(on, within)
    files, errors = find_descriptions(paths)
    lists = []
    for file in files:
        try:
            if (description := load(file)).assets:
                told = tuple(with_acceptances(description, description.origin.warnings))
                lists.append(replace(due_list(calculate(_for_the_plan(description)), first, last), problems=told))
        except InputError as error:
            errors += error.problems
    if errors or not lists:
        raise InputError(errors or [Problem("error", Msg("due.no_assets"))])
    return joined(lists)


def _for_the_plan(description: Description) -> Description:
    """Without what takes time and has no say in the plan."""
    document = description.document.model_copy(update={"baseline": None})
    return description.model_copy(update={"document": document, "spares": None, "fleet": None})


def _period(on: date | str | None, within: timedelta | str) -> tuple[date, date]:
    option = "on"
    try:
        first = read_date(on) if isinstance(on, str) else on or date.today()
        option = "within"
        hours = quantity(within if isinstance(within, str) else f"{within / timedelta(hours=1):f} h", _WITHIN)
    except Unreadable as error:
        raise InputError([Problem("error", error.message, (option,))]) from None
    first = date(first.year, first.month, first.day)
    return first, first + timedelta(hours=hours)
