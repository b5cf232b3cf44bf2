"""The list of what is due as JSON, CSV and iCalendar, for other systems. Names are in one language."""

import csv
import io
import json
import uuid
from dataclasses import fields
from datetime import UTC, date, datetime, time, timedelta
from typing import Any

from reportgen.language import Join, Language, Msg, Phrase, Text
from reportgen.upcoming.model import DueList, DueWork, MaterialNeed
from reportgen.version import __version__

# Any fixed UUID would do. With another, every event would be imported anew.
_NAMESPACE = uuid.UUID("5d0c6f0e-8a54-4b0b-9c1e-7f3f2a6d41b7")
_SEQUENCE_FROM = date(1900, 1, 1)
# A spreadsheet takes a cell that starts with one of these for a formula, or drops the apostrophe.
_GUARDED = tuple("=+-@'\t\r")


def _plain(item: DueWork | MaterialNeed, language: Language) -> dict[str, Any]:
    def value_of(value: object) -> object:
        if isinstance(value, Text):
            return value[language.code]
        return value.isoformat() if isinstance(value, date) else value

    return {name: value_of(value) for name, value in vars(item).items()}


def as_json(found: DueList, language: Language) -> str:
    content = {
        "on": found.on.isoformat(),
        "until": found.until.isoformat(),
        "due": [_plain(each, language) for each in found.due],
        "labour_h": found.labour_h,
        "is_timed": found.is_timed,
        "materials": [_plain(each, language) for each in found.materials],
    }
    return json.dumps(content, ensure_ascii=False, indent=2) + "\n"


def as_csv(found: DueList, language: Language) -> str:
    """The rows of `due`. A text is guarded by an apostrophe as in the log, whose reader takes it off again."""

    def cell(value: object) -> object:
        if isinstance(value, bool):
            return str(value).lower()
        return f"'{value}" if isinstance(value, str) and value.startswith(_GUARDED) else value

    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(each.name for each in fields(DueWork))
    writer.writerows(map(cell, _plain(each, language).values()) for each in found.due)
    return text.getvalue()


def title(work: DueWork) -> Phrase:
    name = Msg("due.unit", name=work.name, position=work.position) if work.position else work.name
    return name if work.kind in ("service", "task") else Msg(f"due.name_{work.kind}", name=name)


def state(work: DueWork) -> Phrase:
    if work.kind == "critical":
        return Msg("due.not_to_be_used")
    said = [Msg("due.overdue")] if work.overdue else []
    if work.unknown:
        said.append(Msg("due.unknown"))
    elif work.latest > work.date and not work.overdue:
        said.append(Msg("due.at_latest", date=work.latest))
    return Join(said, "; ")


def as_ics(found: DueList, language: Language) -> str:
    """An event keeps its id when its date moves, and a later day's list has a higher sequence number."""
    from icalendar import Calendar, Event

    calendar = Calendar()
    calendar.add("prodid", f"-//reportgen//{__version__}//EN")
    calendar.add("version", "2.0")
    for work in found.due:
        event, identity = Event(), json.dumps([work.equipment, work.asset, work.kind, work.item, work.position])
        remarks = (language.plain(each) for each in (work.equipment, Msg(f"due.by_{work.by}"), state(work)))
        event.add("uid", str(uuid.uuid5(_NAMESPACE, identity)))
        event.add("dtstamp", datetime.combine(found.on, time(), UTC))
        event.add("sequence", max(0, (found.on - _SEQUENCE_FROM).days))
        event.add("dtstart", work.date)
        event.add("dtend", work.date + timedelta(days=1))
        event.add("summary", f"{work.asset}: {language.plain(title(work))}")
        event.add("description", "; ".join(filter(None, remarks)))
        event.add("transp", "TRANSPARENT")
        if work.site:
            event.add("location", work.site[language.code])
        calendar.add_component(event)
    return str(calendar.to_ical().decode())
