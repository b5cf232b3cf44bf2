"""The appendix on the lives that were fitted to records or to readings of wear."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.description.models import Life
from reportgen.document.blocks import Block, Notice, Paragraph, Section
from reportgen.document.content import basis
from reportgen.document.lives import tables, wear
from reportgen.document.lives.figure import fit_figure
from reportgen.document.lives.steps import mean_step
from reportgen.language import Join, Msg, Num, Text, percent
from reportgen.language.units import HOURS
from reportgen.methods.lives import Fitted, LifeFits, WearLife, law_used
from reportgen.methods.lives.cautions import LAW_TITLES, cautions
from reportgen.methods.lives.intervals import DROP
from reportgen.methods.lives.results import CONFIDENCE
from reportgen.problems import FieldPath


@dataclass(frozen=True)
class FittedLife:
    """`position` counts from 1; `path` is that of the life, and `name` its owner's."""

    position: int
    path: FieldPath
    name: Text
    life: Life
    fits: Fitted

    @property
    def key(self) -> str:
        return f"lives-{self.position}"


def appendix(lives: Sequence[FittedLife]) -> Section:
    has_records, has_readings = (any(isinstance(each.fits, kind) for each in lives) for kind in (LifeFits, WearLife))
    methods, assumptions, sources = [], [Msg("lives_steps.assume_alike")], []
    if has_records:
        methods.append(Paragraph(Msg("lives_steps.method", level=percent(CONFIDENCE), drop=Num(DROP, digits=3))))
        assumptions.append(Msg("lives_steps.assume_censoring"))
        sources.append(Msg("lives_steps.source"))
    if has_readings:
        methods.append(Paragraph(Msg("lives_wear.method")))
        assumptions.append(Msg("lives_wear.assume_steady"))
        sources.append(Msg("lives_wear.source"))
    sections = [Section(each.key, Msg("lives_steps.element", name=each.name), list(_blocks(each))) for each in lives]
    closing = basis("lives-basis", [*assumptions, Msg("lives_steps.assume_exact")], Join(sources, " "), [])
    return Section("lives", Msg("lives_steps.title"), [*methods, *sections, closing])


def _blocks(fitted: FittedLife) -> Iterator[Block]:
    return _of_records(fitted, fitted.fits) if isinstance(fitted.fits, LifeFits) else _of_readings(fitted, fitted.fits)


def _of_records(fitted: FittedLife, fits: LifeFits) -> Iterator[Block]:
    key, records, law = fitted.key, fitted.life.records, law_used(fitted.life, fits)
    fit = fits.fits[law]
    assert fit is not None
    assert records is not None
    yield tables.census(records, fits)
    if fitted.life.distribution == "auto" and law != fits.best:
        yield Notice("decision", Msg("lives_steps.used_rate", mean=Num(fit.mean, HOURS)))
    else:
        used = "lives_steps.used_best" if fitted.life.distribution == "auto" else "lives_steps.used_asked"
        yield Notice("decision", Msg(used, law=LAW_TITLES[law], mean=Num(fit.mean, HOURS)))
    yield from _cautions(fitted)
    yield tables.comparison(f"{key}-laws", Msg("lives.comparison_title"), fits, law)
    yield from tables.missing_laws(fits)
    yield tables.parameters(f"{key}-parameters", Msg("lives_steps.parameters_used"), fits, law)
    yield from mean_step(key, (*fitted.path, "records"), records, fits, fit)
    yield fit_figure(records, fits, f"{key}-figure")
    if fits.modes:
        yield tables.modes(f"{key}-modes", fits)


def _of_readings(fitted: FittedLife, life: WearLife) -> Iterator[Block]:
    key, readings, fit = fitted.key, fitted.life.readings, life.fits["dn"]
    assert fit is not None
    assert readings is not None
    yield wear.census(readings, life)
    yield Notice("decision", Msg("lives_wear.used", mean=Num(fit.mean, HOURS), cv=Num(fit.cv, digits=3)))
    yield from _cautions(fitted)
    yield wear.wear_figure(readings, life, f"{key}-figure")
    yield tables.parameters(f"{key}-parameters", Msg("lives_wear.parameters_title"), life, "dn")
    yield from wear.wear_steps(key, fitted.path, readings, life)


def _cautions(fitted: FittedLife) -> Iterator[Block]:
    if warnings := list(cautions(fitted.fits, law_used(fitted.life, fitted.fits))):
        yield Notice("note", Join(warnings, " "))
