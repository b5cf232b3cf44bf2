"""What was taken from the service log, and how it compares with what was expected."""

from collections.abc import Iterator, Mapping
from datetime import date
from typing import cast

from reportgen.description.equipment import EquipmentTree
from reportgen.description.models import Description
from reportgen.description.models.meters import Meter
from reportgen.document.blocks import Block, Column, Items, Paragraph, Row, Section, Table
from reportgen.document.content import Headline, SectionContent
from reportgen.document.work.timing import meter_unit
from reportgen.language import Join, Link, Msg, Num, Phrase, Ref, Strong, units
from reportgen.methods.log.results import LoggedPart, LogResult
from reportgen.methods.programme.findings import some_of
from reportgen.methods.results import Results

_MOST_ASSETS_LISTED = 50
_ASSUMPTIONS = ("complete", "as_new", "even")


def part(results: Results) -> SectionContent:
    log, description = results.log, results.description
    assert log
    names = {id: each.name for id, each in EquipmentTree(description).parts.items()}
    table = _parts_table(log, names)
    sections = [Section("log-assets", Msg("log_appendix.assets"), list(_assets(description, log)))]
    if table.rows:
        sections.append(Section("log-parts", Msg("log_appendix.parts"), [*_lead(log, names), table]))
    assumed = Items(Msg("document.assumptions"), [Msg(f"log_appendix.{name}") for name in _ASSUMPTIONS])
    sections.append(Section("log-basis", Msg("programme_appendix.basis"), [assumed], "small-print"))
    odd = [names[id] for id, each in log.parts.items() if each.use == "compared" and not _agrees(each)]
    doubt = Msg("log_appendix.doubt", log=Link("log-a-parts", Msg("log_appendix.the_log")), names=some_of(odd))
    return SectionContent(
        headlines=[Headline(Msg("log_appendix.question"), doubt, is_doubt=True)] if odd else [],
        appendices=[Section("log-appendix", Msg("log_appendix.title"), sections)],
        terminal=[table] if table.rows else [],
    )


def _agrees(part: LoggedPart) -> bool:
    return part.expected is None or part.expected.agrees


def _assets(description: Description, log: LogResult) -> Iterator[Block]:
    first, last = map(date.fromisoformat, (log.first_date, log.last_date))
    hours = Num(round(log.operating_h), units.HOURS)
    said = [Msg("log_appendix.extent", rows=log.rows, count=len(log.assets), first=first, last=last, hours=hours)]
    said += (
        Msg(f"log_appendix.{name}", count=count) for name in ("repeats", "outdated") if (count := getattr(log, name))
    )
    if len(log.assets) > _MOST_ASSETS_LISTED:
        yield Paragraph(Join([*said, Msg("log_appendix.assets_in_results")], " "))
        return
    yield Paragraph(Join([*said, Msg("log_appendix.assets_lead", table=Ref("log-a-assets"))], " "))
    has_sites = any(each.site for each in description.assets)
    columns = [Column(Msg(f"log_appendix.column_{name}"), "left") for name in ("asset", "site")[: 1 + has_sites]]
    columns += (Column(Msg(f"log_appendix.column_{name}")) for name in ("from", "until", "hours", "rows"))
    rows = []
    for asset in description.assets:
        seen, site = log.assets[asset.asset], [asset.site or "–"] * has_sites
        dates = map(date.fromisoformat, (seen.first_date, seen.last_date))
        rows.append(Row([asset.asset, *site, *dates, Num(round(seen.operating_h)), seen.rows]))
    yield Table("log-a-assets", Msg("log_appendix.assets"), columns, rows)


def _lead(log: LogResult, names: Mapping[str, Phrase]) -> Iterator[Block]:
    said = [Msg("log_appendix.parts_lead", table=Ref("log-a-parts"))]
    if any(each.expected for each in log.parts.values()):
        said.append(Msg("log_appendix.expected"))
    yield Paragraph(Join(said, " "))
    remarks: list[Phrase] = []
    for id, each in log.parts.items():
        own: list[Phrase] = []
        if each.clock in ("km", "starts", "cycles"):
            unit = Num(1, meter_unit(cast(Meter, each.clock)))
            own.append(Msg("log_appendix.converted", unit=unit, hours=Num(each.hours_per_unit, units.HOURS)))
        elif each.clock == "calendar" and each.use != "compared":
            own.append(Msg("log_appendix.by_dates"))
        if each.left_out:
            own.append(Msg("log_appendix.left_out", count=each.left_out))
        if each.expected and each.expected.seen != each.failures:
            own.append(Msg("log_appendix.compared_only", count=each.expected.seen))
        if each.use == "compared" and each.readings and each.replacements:
            own.append(Msg("log_appendix.by_wear"))
        if own:
            remarks.append(Join([names[id], Join(own)], " – "))
    if remarks:
        yield Items(Msg("log_appendix.remarks"), remarks)


def _parts_table(log: LogResult, names: Mapping[str, Phrase]) -> Table:
    compares = any(each.expected for each in log.parts.values())
    titles = ["unit_hours", "replacements", "failures", *["expected"] * compares]
    columns = [
        Column(Msg("log_appendix.column_part"), "left"),
        *(Column(Msg(f"log_appendix.column_{name}")) for name in titles),
        Column(Msg("log_appendix.column_use"), "left"),
    ]
    rows = []
    for id, each in log.parts.items():
        if each.use == "none" and not (each.failures or each.replacements):
            continue
        expected: Phrase = "–"
        if found := each.expected:
            expected = Msg("log_appendix.range", mean=Num(found.failures, digits=2), low=found.low, high=found.high)
        failures = each.failures if _agrees(each) else Strong(each.failures)
        use = Msg(f"log_appendix.use_{each.use}", **({"count": each.readings} if each.use == "readings" else {}))
        rows.append(
            Row([names[id], Num(round(each.operating_h)), each.replacements, failures, *[expected] * compares, use])
        )
    note = None if all(map(_agrees, log.parts.values())) else Msg("log_appendix.bold")
    return Table("log-a-parts", Msg("log_appendix.parts"), columns, rows, note)
