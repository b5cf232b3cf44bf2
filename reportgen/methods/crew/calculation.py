"""The crew section from its description."""

import math
from collections.abc import Mapping, Sequence

from reportgen.description.models import Description, Fault
from reportgen.language import Msg
from reportgen.methods.crew import decision
from reportgen.methods.crew.chart_results import OneFault
from reportgen.methods.crew.charts import Charts
from reportgen.methods.crew.job import RepairJob, crew_of, job_of, job_on_charts, least_size, repair_times
from reportgen.methods.crew.options import LEAST_CORRECT_DIAGNOSIS, Evaluate, choices, defects, evaluate
from reportgen.methods.crew.procedure import chain_units, procedure
from reportgen.methods.crew.results import CrewChoice, CrewProcedure, CrewResult, DamageCurve, Option
from reportgen.methods.crew.sensitivity import sensitivity
from reportgen.methods.isolation import IsolationResult
from reportgen.methods.isolation.catalogue import Catalogue
from reportgen.methods.rates import TreeResult
from reportgen.problems import InputError, Problem

MOST_ELEMENTS_WALKED = 20_000
CURVE_DAMAGE = 0.2
CURVE_POINTS = 40


def calculate(
    description: Description,
    isolation: IsolationResult | None = None,
    tree: TreeResult | None = None,
    call_outs: Mapping[str, float] | None = None,
) -> CrewResult:
    """Without `crew.elements` the options are timed on the `isolation` charts."""
    job, charts = _job(description, isolation, tree, call_outs)
    figures: Evaluate = charts.evaluate if charts else evaluate
    options = tuple(figures(job, choice, detailed=True) for choice in choices(job))
    usable = decision.applicable(options)
    recommended = decision.recommend(job, usable)
    nearest = None if recommended else decision.nearest(job, usable)
    shown = recommended or nearest
    # On the charts, one defect is not a point of the formulas for several.
    plotted = [] if charts and job.damage is None else _plotted(usable, shown)
    units = chain_units(description)
    steps = procedure(job, shown, named=bool(units)) if shown and not charts else None
    return CrewResult(
        elements=job.elements,
        check_time_min=job.check_time,
        repair_time_min=job.repair_time,
        defects=defects(job),
        misreading=1 - job.check_confidence,
        objective=decision.objective(job),
        options=options,
        recommended=recommended,
        nearest=nearest,
        losses=decision.losses(job, usable, recommended) if recommended else (),
        damage_curves=tuple(_damage_curve(job, figures, choice) for choice in plotted),
        procedure=steps,
        sensitivity=sensitivity(job, figures, shown, description.sensitivity.uncertainty) if shown else None,
        charts=charts.followed(shown.size if shown else 1) if charts else (),
        trial_time_min=charts.trial_time if charts else 0.0,
        one_fault=_one_fault(job, figures, recommended) if recommended else None,
        chain_time_min=_chain_time(job, units, isolation) if units and isolation else None,
        follows_chain=bool(units and steps and _is_plain(job, steps)),
    )


def _is_plain(job: RepairJob, steps: CrewProcedure) -> bool:
    """One specialist looks for one defect by checks with two outcomes, on no given tree."""
    two_outcomes = all(len(step.branches) == 2 for step in steps.steps)
    return steps.option.kind == "independent" and not steps.grouped and two_outcomes and not job.leaves


def _chain_time(job: RepairJob, units: Sequence[Fault], chart: IsolationResult) -> float | None:
    """T = (mean search time, with the last test, + mean repair time)/P, with P = Σ q_i·p^(checks of fault i)."""
    repairs = (job.repair_time if unit.repair_time is None else unit.repair_time for unit in units)
    repair = math.fsum(fault.probability * time for fault, time in zip(chart.faults, repairs, strict=True))
    correct = math.fsum(fault.probability * job.check_confidence**fault.checks for fault in chart.faults)
    tests = math.fsum(fault.probability * fault.test_time_min for fault in chart.faults)
    return (chart.mean_time_min + tests + repair) / correct if correct >= LEAST_CORRECT_DIAGNOSIS else None


def _job(
    description: Description,
    isolation: IsolationResult | None,
    tree: TreeResult | None,
    call_outs: Mapping[str, float] | None,
) -> tuple[RepairJob, Charts | None]:
    crew = crew_of(description)
    if crew.elements is not None:
        if crew.form == "maximal" and crew.elements > MOST_ELEMENTS_WALKED:
            message = Msg("crew_problems.walk_too_long", most=MOST_ELEMENTS_WALKED)
            raise InputError([Problem("error", message, ("crew", "elements"))])
        return job_of(crew).model_copy(update={"least_size": least_size(description, None, ())}), None
    if isolation is None:
        raise ValueError("a crew without `elements` needs the result of the isolation section")
    catalogue = Catalogue(description, tree, call_outs)
    scopes = catalogue.scopes()
    job = job_on_charts(crew, catalogue, scopes)
    job = job.model_copy(update={"least_size": least_size(description, isolation, scopes)})
    repairs = {id: time for id, (time, _) in repair_times(crew, catalogue).items()}
    return job, Charts(job, scopes, isolation, repairs)


def _one_fault(job: RepairJob, figures: Evaluate, recommended: Option) -> OneFault | None:
    option = figures(job.model_copy(update={"damage": None}), decision.choice_of(recommended))
    if not isinstance(option, Option):
        return None
    return OneFault(option.search_time_min, option.restore_time_min, option.correct_diagnosis)


def _plotted(options: Sequence[Option], shown: Option | None) -> list[CrewChoice]:
    """The shown option, then the largest crew of each other kind."""
    if shown is None:
        return []
    largest = {option.kind: option for option in options if option.kind != shown.kind}
    return [decision.choice_of(option) for option in (shown, *largest.values())]


def _damage_curve(job: RepairJob, figures: Evaluate, choice: CrewChoice) -> DamageCurve:
    own = defects(job) / job.elements
    top = max(CURVE_DAMAGE, own)
    shares = sorted({own, *(top * point / CURVE_POINTS for point in range(CURVE_POINTS + 1))})
    options = {share: figures(job.model_copy(update={"damage": share}), choice) for share in shares}
    times = {share: option.restore_time_min for share, option in options.items() if isinstance(option, Option)}
    return DamageCurve(choice, tuple(times), tuple(times.values()))
