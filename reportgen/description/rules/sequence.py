"""What the chosen ranking rule and the stopping criteria need of the subsystems."""

from dataclasses import dataclass

from reportgen.description.equipment.tree import RATE_FIELDS
from reportgen.description.models import Description, Sequence, Stop, Subsystem
from reportgen.description.models.sequence import Method
from reportgen.description.reading import LoadContext
from reportgen.language import Msg
from reportgen.problems import FieldPath

# The fields that an index needs beyond the rate and the check time, each with the weight that removes it.
_NEEDS: dict[str, dict[str, str]] = {
    "importance": {
        "importance": "importance",
        "error_probability": "error",
        "repair_time": "repair_time",
        "instrument_reliability": "metrology",
    },
    "cost": {"instrument_cost": "cost", "repair_time": "repair_time", "instrument_reliability": "metrology"},
}
_PREFERRED: tuple[Method, ...] = ("importance", "cost")
_DIVISORS = ("repair_time", "error_probability", "instrument_cost")
_FROM_INSTRUMENTS = {"instrument_cost": "cost", "instrument_reliability": "reliability"}


@dataclass
class _Columns:
    reading: LoadContext
    description: Description

    def lacking(self, *names: str) -> list[int]:
        """The subsystems that have none of these fields."""
        return [
            index
            for index, subsystem in enumerate(self.description.subsystems)
            if not self.reading.given(("subsystems", index), subsystem, *names)
        ]

    def lacking_rate(self) -> list[int]:
        """The subsystems that have neither a rate of their own nor one for each of their parts."""
        subsystems = self.description.subsystems
        unstated = (
            index
            for index in self.lacking(*RATE_FIELDS)
            if not self.reading.is_rejected(("subsystems", index, "parts"))
        )
        return [index for index in unstated if not subsystems[index].parts or self.parts_lacking_rate(index)]

    def parts_lacking_rate(self, index: int) -> list[int]:
        return [
            place
            for place, part in enumerate(self.description.subsystems[index].parts)
            if not self.reading.given(("subsystems", index, "parts", place), part, "life", *RATE_FIELDS)
        ]

    def lacking_factor(self, name: str) -> list[int]:
        """Likewise, but a subsystem's instruments may stand in for the field."""
        if name not in _FROM_INSTRUMENTS:
            return self.lacking(name)
        silent = {
            instrument.id
            for index, instrument in enumerate(self.description.instruments)
            if not self.reading.given(("instruments", index), instrument, _FROM_INSTRUMENTS[name])
        }

        def is_covered(index: int, subsystem: Subsystem) -> bool:
            named = self.reading.given(("subsystems", index), subsystem, "instruments")
            return bool(named) and silent.isdisjoint(subsystem.instruments)

        return [index for index in self.lacking(name) if not is_covered(index, self.description.subsystems[index])]

    def is_all(self, indexes: list[int]) -> bool:
        return len(indexes) == len(self.description.subsystems)

    def require(self, name: str, lacking: list[int], message: Msg) -> None:
        """A field that no subsystem has is reported once."""
        if self.is_all(lacking) and len(lacking) > 1:
            self.reading.error(("subsystems", 0, name), Msg("rules.none_has", problem=message))
        else:
            for index in lacking:
                self.reading.reject_once(("subsystems", index, name), message)


def check(reading: LoadContext, description: Description) -> Sequence | None:
    """Returns the sequence with its default method filled in."""
    sequence = description.sequence
    if sequence is None or reading.is_rejected(("subsystems",)):
        return sequence
    if not description.subsystems:
        reading.reject_once(("sequence",), Msg("rules.needs", keys="subsystems"))
        return sequence
    columns = _Columns(reading, description)
    columns.require("check_time", columns.lacking("check_time"), Msg("rules.sequence_needs", key="check_time"))
    _check_shares(columns, sequence)
    if "method" not in sequence.model_fields_set:
        sequence = sequence.model_copy(update={"method": _default_method(columns, sequence)})
    if not reading.is_rejected(("sequence", "method")):
        _check_factors(columns, sequence)
    return sequence


def _check_shares(columns: _Columns, sequence: Sequence) -> None:
    """The shares of failures come from the rates, or when no subsystem has one, from the counts of elements."""
    reading, stops = columns.reading, _stops(columns.description, sequence)
    no_rate, no_elements = columns.lacking_rate(), columns.lacking("elements")
    by_elements = columns.is_all(no_rate) and not columns.is_all(no_elements)
    on_rates = [
        (*path, name) for path, stop in stops.items() for name in ("mtbf", "reliability") if getattr(stop, name)
    ]
    covered = {stop.basis for stop in stops.values() if stop.coverage is not None}
    needs_shares = sequence.method != "listed" or "failures" in covered
    if by_elements:
        for path in on_rates:
            reading.reject_once(path, Msg("rules.criterion_needs_rates"))
    elif needs_shares or on_rates:
        _require_rates(columns, no_rate)
    if (by_elements and needs_shares) or any(stop.basis == "elements" for stop in stops.values()):
        columns.require("elements", no_elements, Msg("rules.sequence_needs", key="elements"))


def _stops(description: Description, sequence: Sequence) -> dict[FieldPath, Stop]:
    """The sequence's criteria and those of the services, by their paths."""
    stops: dict[FieldPath, Stop] = {("sequence", "stop"): sequence.stop}
    for index, service in enumerate(description.services):
        if service.checks:
            stops["services", index, "checks"] = service.checks
    return stops


def _require_rates(columns: _Columns, lacking: list[int]) -> None:
    subsystems = columns.description.subsystems
    columns.require("failure_rate", [index for index in lacking if not subsystems[index].parts], Msg("rules.no_rate"))
    for index in lacking:
        for place in columns.parts_lacking_rate(index)[:1]:
            path = ("subsystems", index, "parts", place, "failure_rate")
            columns.reading.reject_once(path, Msg("sequence_problems.part_needs_rate"))


def _needs(sequence: Sequence, method: str) -> dict[str, str]:
    return {name: weight for name, weight in _NEEDS.get(method, {}).items() if getattr(sequence.weights, weight) > 0}


def _default_method(columns: _Columns, sequence: Sequence) -> Method:
    chosen: Method = "rate_per_time"
    gaps = []
    for method in _PREFERRED:
        lacking = {name: found for name in _needs(sequence, method) if (found := columns.lacking_factor(name))}
        if not lacking:
            chosen = method
            break
        # One forgotten cell must not change the ranking rule in silence.
        if not any(map(columns.is_all, lacking.values())):
            name, indexes = next(iter(lacking.items()))
            gaps.append((("subsystems", indexes[0], name), method))
    for path, method in gaps[:1]:
        columns.reading.warn_unless_rejected(path, Msg("rules.method_fell_back", wanted=method, method=chosen))
    return chosen


def _check_factors(columns: _Columns, sequence: Sequence) -> None:
    for name, weight in _needs(sequence, sequence.method).items():
        message = Msg("rules.method_needs", method=sequence.method, key=name, weight=weight)
        columns.require(name, columns.lacking_factor(name), message)
        for index, subsystem in enumerate(columns.description.subsystems if name in _DIVISORS else ()):
            if getattr(subsystem, name) == 0:
                message = Msg("rules.zero_divisor", method=sequence.method, weight=weight)
                columns.reading.reject_once(("subsystems", index, name), message)
