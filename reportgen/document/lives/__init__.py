"""Fitted life distributions: an appendix of the document, and the output of `reportgen fit`."""

from collections.abc import Iterator, Mapping, Sequence

from reportgen.description.models import Description, Readings, Records
from reportgen.document.blocks import Block, Figure, Paragraph
from reportgen.document.content import Headline, SectionContent
from reportgen.document.lives import tables, wear
from reportgen.document.lives.appendix import FittedLife, appendix
from reportgen.document.lives.figure import fit_figure
from reportgen.document.lives.inputs import inputs
from reportgen.language import Join, Link, Msg, Phrase
from reportgen.methods.lives import Fitted, LifeFits, WearLife, law_used
from reportgen.methods.lives.cautions import LAW_TITLES, cautions
from reportgen.methods.lives.elements import lives_to_fit

__all__ = ["figure", "fit_figure", "part", "terminal"]

# The cautions that stand on the summary page, with their wording there; the gravest is first.
_IN_BRIEF = {
    "lives.early_failures": "lives.brief_early",
    "lives.all_poor": "lives.brief_poor",
    "lives.poor": "lives.brief_poor",
    "lives_wear.not_steady": "lives.brief_poor",
    "lives.few_failures": "lives.brief_thin",
    "lives_wear.few_units": "lives.brief_thin",
}
_MOST_NAMED = 2


def part(description: Description, fits: Mapping[str, Fitted]) -> SectionContent:
    owned = enumerate(lives_to_fit(description), 1)
    lives = [FittedLife(position, path, owner.name, life, fits[owner.id]) for position, (path, owner, life) in owned]
    if not lives:
        return SectionContent()
    logs = ((each.position, each.name, each.life.records) for each in lives if each.life.records)
    return SectionContent(headlines=list(_headlines(lives)), inputs=inputs(logs), appendices=[appendix(lives)])


def terminal(observed: Records | Readings, fits: Fitted) -> Sequence[Block]:
    """The cautions are left to `fit_findings`."""
    if isinstance(fits, WearLife):
        assert isinstance(observed, Readings)
        estimates = tables.parameters("lives-parameters", Msg("lives_wear.parameters_title"), fits, "dn")
        return [wear.census(observed, fits), wear.rates(fits), *([estimates] if fits.best else [])]
    assert isinstance(observed, Records)
    if fits.best is None:
        return [tables.census(observed, fits)]
    return [
        tables.census(observed, fits),
        tables.comparison("lives-comparison", Msg("lives.comparison_title"), fits, fits.best),
        tables.parameters("lives-parameters", Msg("lives.parameters_title"), fits, fits.best, with_others=True),
        *tables.missing_laws(fits),
        Paragraph(Msg("lives.best", law=LAW_TITLES[fits.best])),
        *([tables.modes("lives-modes", fits)] if fits.modes else []),
    ]


def figure(observed: Records | Readings, fits: Fitted) -> Figure:
    if isinstance(observed, Records):
        assert isinstance(fits, LifeFits)
        return fit_figure(observed, fits)
    assert isinstance(fits, WearLife)
    return wear.wear_figure(observed, fits)


def _headlines(lives: Sequence[FittedLife]) -> Iterator[Headline]:
    named: dict[str, list[Phrase]] = {key: [] for key in _IN_BRIEF.values()}
    for each in lives:
        found = {caution.key for caution in cautions(each.fits, law_used(each.life, each.fits))}
        if brief := next((brief for key, brief in _IN_BRIEF.items() if key in found), None):
            named[brief].append(Link(each.key, each.name))
    if sentences := [Msg(key, names=_listed(names)) for key, names in named.items() if names]:
        yield Headline(Msg("lives.brief_title"), Join(sentences, " "), is_doubt=True)


def _listed(names: list[Phrase]) -> Phrase:
    more = len(names) - _MOST_NAMED
    return Msg("tables.and_more", first=Join(names[:_MOST_NAMED]), more=more) if more > 0 else Join(names)
