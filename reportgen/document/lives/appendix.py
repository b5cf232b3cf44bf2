"""The appendix on the lives that were fitted to records, and those records as inputs."""

from collections.abc import Iterator, Sequence

from reportgen.description.models import Life, Records
from reportgen.document.blocks import Block, Column, Notice, Paragraph, Row, Section, Table
from reportgen.document.lives.figure import fit_figure
from reportgen.document.lives.steps import goodness_steps, law_steps, ranking_steps
from reportgen.document.lives.tables import census, comparison, missing_laws, parameters
from reportgen.document.part import basis
from reportgen.language import Join, Msg, Num, Phrase, Ref, Text, given, percent
from reportgen.language.units import HOURS
from reportgen.methods.lives import LifeFits, law_used
from reportgen.methods.lives.cautions import LAW_TITLES, cautions
from reportgen.methods.lives.intervals import DROP
from reportgen.methods.lives.results import CONFIDENCE

MOST_RECORDS_LISTED = 150
_RECORDS_ACROSS = 3

Fitted = Sequence[tuple[Text, Life, LifeFits]]


def appendix(elements: Fitted) -> Section:
    method = Paragraph(Msg("lives_steps.method", level=percent(CONFIDENCE), drop=Num(DROP, digits=3)))
    sections = [
        Section(f"lives-{position}", _title(name), list(_fit(f"lives-{position}", life, fits)))
        for position, (name, life, fits) in enumerate(elements, 1)
    ]
    assumptions = [
        Msg("lives_steps.assume_alike"),
        Msg("lives_steps.assume_censoring"),
        Msg("lives_steps.assume_exact"),
    ]
    closing = basis("lives-basis", assumptions, Msg("lives_steps.source"), [])
    return Section("lives", Msg("lives_steps.title"), [method, *sections, closing])


def _title(name: Text) -> Msg:
    return Msg("lives_steps.element", name=name)


def _records(life: Life) -> Records:
    assert life.records is not None
    return life.records


def _fit(key: str, life: Life, fits: LifeFits) -> Iterator[Block]:
    law = law_used(life, fits)
    fit = fits.fits[law]
    assert fit is not None
    yield census(_records(life), fits)
    used = "lives_steps.used_best" if life.distribution == "auto" else "lives_steps.used_asked"
    yield Notice("decision", Msg(used, law=LAW_TITLES[law], mean=Num(fit.mean, HOURS)))
    if warnings := list(cautions(fits, law)):
        yield Notice("note", Join(warnings, " "))
    laws = comparison(f"{key}-laws", Msg("lives.comparison_title"), fits, law)
    estimates = parameters(f"{key}-parameters", Msg("lives.parameters_title"), fits, law)
    figure = fit_figure(_records(life), fits, f"{key}-figure")
    yield Paragraph(Msg("lives_steps.lead", laws=Ref(laws.key), parameters=Ref(estimates.key), figure=Ref(figure.key)))
    yield laws
    yield from missing_laws(fits)
    yield estimates
    yield figure
    yield from law_steps(key, fits, fit)
    yield from ranking_steps(key, fits, fit)
    yield from goodness_steps(key, fits, fit.goodness)


def inputs(elements: Fitted) -> Section:
    blocks: list[Block] = []
    for position, (name, life, _) in enumerate(elements, 1):
        records, key = _records(life), f"lives-{position}-records"
        if len(records.times) > MOST_RECORDS_LISTED:
            rows = len(records.times)
            blocks.append(Paragraph(Msg("lives_steps.records_long", name=name, file=records.name, rows=rows)))
        else:
            lead = Msg("lives_steps.records_lead", name=name, file=records.name, table=Ref(key))
            blocks += [Paragraph(lead), _records_table(key, name, records)]
    return Section("lives-inputs", Msg("lives_steps.records_title"), blocks)


def _records_table(key: str, name: Text, records: Records) -> Table:
    entries: list[list[Phrase]] = [
        [given(time), Msg("lives_steps.failed" if failed else "lives_steps.running"), count]
        for time, failed, count in sorted(zip(records.times, records.failed, records.counts, strict=True))
    ]
    height = -(-len(entries) // _RECORDS_ACROSS)
    across = -(-len(entries) // height)
    entries += [["", "", ""]] * (height * across - len(entries))
    columns = [
        Column(Msg("lives_steps.column_time")),
        Column(Msg("lives_steps.column_state"), "left"),
        Column(Msg("lives_steps.column_count")),
    ]
    rows = [Row([cell for entry in entries[row::height] for cell in entry]) for row in range(height)]
    return Table(key, Msg("lives_steps.records_caption", name=name), columns * across, rows)
