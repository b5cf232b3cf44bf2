"""What release 508a518 promised of results.json: the keys on its page docs/results.md. Never shorten these lists."""

import gzip
import json
import math
import tarfile
from functools import cache
from pathlib import Path

import reportgen

# Written or made by the release. Never edit these files: every later release must open them.
FOLDER = Path(__file__).parent / "format_1"
EXAMPLES = {path.stem: path for path in sorted((FOLDER / "inputs").glob("*.yaml"))}
DESCRIPTIONS = EXAMPLES | {"every_key": FOLDER / "every_key/description.yaml"}
MISSING = "(missing)"


def _under(start, names):
    return [f"{start}.{name}" for name in (names.split() if isinstance(names, str) else names)]


def _estimates(names):
    return [key for name in names.split() for key in _under(name, "value low high")]


_OPTION = (
    "kind size checks correct_diagnosis restore_time_min labour_h cost deviation deviation_max feasible applicable"
)
_OUTCOME = [
    *_estimates("mtbf_h cost_per_h failures services"),
    *_under("elements.*", "failures services spares"),
    *["interval_h", "levels.*", "ages_h.*", "histories"],
]
_OUTCOMES = ["current", "no_maintenance", "recommended", *_under("strategies", "none calendar age condition")]
_LAWS = {"dn": "mean cv", "dm": "mean cv", "weibull": "scale shape", "exponential": "mean"}
FIT_KEYS = [
    *["best", "units", "failures", "unit"],
    *(key for law, names in _LAWS.items() for key in _under(f"fits.{law}", f"{names} log_likelihood aicc")),
    *(key for law, names in _LAWS.items() for key in _under(f"fits.{law}.intervals", _estimates(names))),
]
# `*` is every item. The version may change, and `warnings` are compared apart.
KEYS = [
    *["format", "equipment.id", "equipment.name", "inputs", "provenance.generator"],
    *_under("provenance.files.*", "name size sha256"),
    *_under("sequence", "method order mean_time_to_fault_min"),
    *_under("sequence.subsystems.*", "rank index preference failure_share"),
    *_under("sequence.progress.*", "count time_min coverage"),
    *_under("sequence.stop", "count time_min coverage met"),
    *_under("sequence.shortest", "subsystems time_min coverage optimal"),
    *_under("crew.options.*", _OPTION),
    *_under("crew.recommended", _OPTION),
    *_under("isolation", "mean_time_min worst_time_min optimal lower_bound_min ambiguous"),
    *_under("isolation.steps.*", "number check time_min probability"),
    *_under("isolation.steps.*", "passed.step failed.step passed.faults failed.faults"),
    *_under("policy", "horizon_h seed search.better_schedule"),
    *(key for outcome in _OUTCOMES for key in _under(f"policy.{outcome}", _OUTCOME)),
    *_under("fleet", "acceptance_probability acceptance_probability_binomial interval_h completeness"),
    *_under("fleet.plan", "sample accept false_alarm_risk miss_risk"),
    *_under("fleet.upper_bound", "faulty_units confidence"),
    *_under("lives.*", FIT_KEYS),
]


def saved_bytes(name):
    if name == "every_key":
        return (FOLDER / "every_key/results.json").read_bytes()
    return gzip.decompress((FOLDER / "results" / f"{name}.json.gz").read_bytes())


def saved(name):
    return json.loads(saved_bytes(name))


@cache
def calculated(name):
    return reportgen.calculate(DESCRIPTIONS[name])


@cache
def fresh(name):
    return json.loads(reportgen.results_json(calculated(name)))


def unpack(name):
    """Into the working folder."""
    with tarfile.open(FOLDER / f"{name}.tar.xz") as archive:
        archive.extractall(filter="data")
    return Path(name)


def pairs(old, new, steps, path=()):
    """(path, old value, new value) for each single value that the old content has at or under a key."""
    if isinstance(old, list):
        yield (*path, "length"), len(old), len(new) if isinstance(new, list) else MISSING
        old, new = dict(enumerate(old)), dict(enumerate(new)) if isinstance(new, list) else {}
    if not isinstance(old, dict):
        yield path, old, new
        return
    step, *rest = steps or ["*"]
    for key in old if step == "*" else old.keys() & {step}:
        yield from pairs(old[key], new.get(key, MISSING) if isinstance(new, dict) else MISSING, rest, (*path, key))


def differences(old, new, keys):
    """The old and the new value by path, wherever a promised value is lost or changed. Keys may be added."""
    found = (pair for key in keys for pair in pairs(old, new, key.split(".")))
    return {".".join(map(str, path)): (was, now) for path, was, now in found if not _same(was, now)}


def _same(old, new):
    if isinstance(old, float) and type(new) in (int, float):
        return math.isclose(old, new, rel_tol=1e-6)
    return old == new and isinstance(old, bool) == isinstance(new, bool)
