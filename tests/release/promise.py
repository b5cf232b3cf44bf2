"""What each release saved, and the keys of results.json on its page docs/results.md. Never shorten these lists."""

import gzip
import json
import math
import tarfile
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pytest

import reportgen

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

_SEARCH = [key.removeprefix("isolation.") for key in KEYS if key.startswith("isolation.")]
_SECOND_FIT_KEYS = [*FIT_KEYS, "early_failures", "fits.*.beyond_records"]
_SECOND_KEYS = [
    *KEYS,
    *_under("tree", "parts.*.unit_rate_per_h parts.*.rate_per_h subsystems.* rate_per_h mtbf_h"),
    *_under("tree", _estimates("observed_subsystems.*.rate_per_h observed_parts.*.rate_per_h")),
    *_under("sequence.doubt", "thin checks"),
    *_under("crew.options.*", "search_time_min repair_time_min"),
    *_under("crew.charts.*.rounds.*", "checks branches.*.failed"),
    *_under("isolation.symptoms.*", [*_SEARCH, "share"]),
    *_under("isolation.uncovered", "parts share"),
    *_under("policy.ordered", [*_OUTCOME, "strategy", "occasion.service", "occasion.every"]),
    *_under("policy.ordered.units.*", "failures_per_h services_per_h renewals_per_h mtbf_h is_lower_bound"),
    *_under("policy.ordered.check", "failures services agrees"),
    *_under("policy.ordered.with_fit_uncertainty", _estimates("mtbf_h cost_per_h")),
    *_under("policy.search.free_interval", _OUTCOME),
    *_under("programme.services.*", "interval_h per_year checks tasks time_min labour_h people"),
    *_under("programme.services.*", "untimed longest_time_min"),
    *_under("programme", "labour_h_per_year shutdown_h_per_year unscheduled"),
    *_under("programme.materials.*", "per_year cost_per_year"),
    *_under("availability", "value met outage_mtbf_h failure_mtbf_h downtime_h_per_year with_services young"),
    *_under("availability", [*_estimates("with_fit_uncertainty"), *_under("parts.*", "availability downtime_share")]),
    *_under("spares", ["sets", "renewals", *_under("parts.*", "per_year demand stock fill_rate wait_h")]),
    *_under("combined.remaining", "coverage uncovered_share search_time_min restore_time_min"),
    *_under("combined", "with_stock.value with_stock.with_services with_renewals.value with_renewals.hours_per_year"),
    *_under("lives.*", _SECOND_FIT_KEYS),
]


@dataclass(frozen=True)
class Release:
    """`folder` was written by the release. Never edit its files: every later release must open them.

    `prefix` starts the names of its descriptions, in `DESCRIPTIONS` and in the corrections.
    """

    name: str
    prefix: str
    folder: Path
    keys: list[str]
    fit_keys: list[str]


FIRST = Release("508a518", "", Path(__file__).parent / "format_1", KEYS, FIT_KEYS)
SECOND = Release("0f5f984", "second/", Path(__file__).parent / "second", _SECOND_KEYS, _SECOND_FIT_KEYS)
RELEASES = (FIRST, SECOND)
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
# The keys of descriptions, the flags, and the indexes and columns of the pandas tables of the second release.
DOCUMENTED = json.loads((SECOND.folder / "documented.json").read_bytes())

# An example that a release left as it was is saved once.
EXAMPLES = {
    release.prefix + path.stem: path
    for place, release in enumerate(RELEASES)
    for earlier in RELEASES[: place + 1]
    for path in sorted((earlier.folder / "inputs").glob("*.yaml"))
}
DESCRIPTIONS = EXAMPLES | {f"{each.prefix}every_key": each.folder / "every_key/description.yaml" for each in RELEASES}


def release_of(name):
    return next(release for release in reversed(RELEASES) if name.startswith(release.prefix))


def saved_bytes(name):
    if name == "every_key":
        return (FIRST.folder / "every_key/results.json").read_bytes()
    return gzip.decompress((release_of(name).folder / "results" / f"{Path(name).name}.json.gz").read_bytes())


def saved(name):
    return json.loads(saved_bytes(name))


_calculated = cache(reportgen.calculate)


def calculated(name):
    return _calculated(DESCRIPTIONS[name])


@cache
def fresh(name):
    return json.loads(reportgen.results_json(calculated(name)))


def unpack(release, name):
    """Into the working folder."""
    with tarfile.open(release.folder / f"{name}.tar.xz") as archive:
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
