"""The rates that come from failures seen."""

from collections.abc import Iterator, Sequence

from reportgen.description.models import Subsystem
from reportgen.document.blocks import Block, Column, Row, Step, Table
from reportgen.document.expressions import computed
from reportgen.document.printing import NO_VALUE, RATE_SCALE, columns
from reportgen.document.rates.cells import rate_cell
from reportgen.document.rates.formulas import RateFormulas
from reportgen.language import Join, Msg, Num, percent
from reportgen.language.units import PER_HOUR
from reportgen.methods.rates.evidence import RateEvidence


def observed_steps(formulas: RateFormulas, records: Sequence[RateEvidence]) -> Iterator[Block]:
    """One worked example of each kind, then all of them in a table."""
    if not records:
        return
    kinds: dict[str, RateEvidence] = {}
    for each in records:
        kinds.setdefault(each.observed.prior or ("plain" if each.observed.failures else "none"), each)
    leads = {
        "plain": "tree_steps.observed",
        "none": "tree_steps.no_failures",
        "median": "tree_steps.weighted_by_median",
        "stated": "tree_steps.weighted_by_stated",
    }
    for kind, each in kinds.items():
        value = Num(each.observed.weighted_per_h or each.observed.rate_per_h.value or 0, PER_HOUR)
        formula = formulas.estimate(each.item, each.path, each.observed)
        yield Step(
            f"tree-observed-{kind}", Msg(leads[kind], kind=_noun(each), name=each.item.name), "λ", formula, value
        )
    yield _table(formulas, records)


def _noun(record: RateEvidence) -> Msg:
    """A user's name cannot be declined, so this takes the case."""
    return Msg("tree_steps.of_subsystem" if isinstance(record.item, Subsystem) else "tree_steps.of_part")


def _table(formulas: RateFormulas, records: Sequence[RateEvidence]) -> Table:
    has_prior = any(each.observed.prior for each in records)
    rows = []
    for number, each in enumerate(records, 1):
        seen, rate, key = each.observed, each.observed.rate_per_h, f"tree-observed-{number}"
        low, high = formulas.limits(each.item, each.path, seen)
        prior = Num(RATE_SCALE * seen.prior_per_h) if seen.prior_per_h else NO_VALUE
        cells = [
            rate_cell(key, rate.value, formulas.own(each.item, each.path, seen)),
            rate_cell(f"{key}-low", rate.low, low),
            rate_cell(f"{key}-high", rate.high, high),
        ]
        watched = formulas.hours_watched(each.item, each.path)
        hours = computed(f"{key}-hours", Num(watched.value, digits=6), watched)
        rows.append(Row([each.item.name, seen.failures, hours, *([prior] if has_prior else []), *cells]))
    titles = [Msg("tree_steps.failures_title"), Msg("tree_steps.operating_time_title")]
    titles += [Msg("tree_steps.prior_title")] if has_prior else []
    titles += [Msg("tree_steps.estimate_title"), Msg("tree_steps.low_title"), Msg("tree_steps.high_title")]
    caption = Msg("tree_steps.observed_caption", confidence=percent(records[0].observed.confidence))
    notes = [Msg("tree_steps.limits_note"), *([Msg("tree_steps.prior_note")] if has_prior else [])]
    heads = [Column(Msg("tree_steps.name_title"), "left"), *columns(titles)]
    return Table("tree-observed", caption, heads, rows, Join(notes, " "))
