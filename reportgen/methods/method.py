"""The shape that every section's method has."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from reportgen.description.models import Description
from reportgen.language import Text
from reportgen.methods.decisions import Decisions, SavedModel
from reportgen.methods.results import Inputs
from reportgen.problems import Problem
from reportgen.sections import SectionSpec

Result = TypeVar("Result")
Saved = TypeVar("Saved")


@dataclass(frozen=True)
class ResultTable:
    """Rows of results.json for pandas. The columns are listed, so that a new key does not move them."""

    rows: Iterable[dict[str, Any]]
    index: Sequence[str]
    columns: Sequence[str]


@dataclass(frozen=True)
class Reuse(Generic[Result]):
    """For a slow method. `key` is a text that changes whenever the result would; `result` is the type to read back."""

    key: Callable[[Inputs], str]
    result: type[Result]


@dataclass(frozen=True)
class Method(Generic[Result, Saved]):
    calculate: Callable[[Inputs], Result]
    # Warnings and unmet requirements.
    findings: Callable[[Inputs, Result], Iterable[Problem]] = lambda inputs, result: ()
    # What `diff` reads of the section's JSON, which an earlier release may have saved; and the decisions in that.
    saved: type[Any] = SavedModel
    decisions: Callable[[Saved, Text | None], Decisions] = lambda saved, currency: iter(())
    # From the section's JSON.
    tables: Callable[[Any], Mapping[str, ResultTable]] = lambda content: {}
    # For a section that no key of its own asks for.
    is_asked: Callable[[Description], bool] = lambda description: True
    # Raises what `calculate` would for too much work. It is called as soon as the section's needs are met.
    check_limits: Callable[[Inputs], None] = lambda inputs: None
    # How long `calculate` will take on one ordinary core, for a method that can be slow.
    expected_seconds: Callable[[Inputs], float] = lambda inputs: 0
    reuse: Reuse[Result] | None = None


def method_of(section: SectionSpec) -> Method[Any, Any]:
    package = "{}" if section.layer == section.name else f"{section.layer}.{{}}"
    method: Method[Any, Any] = section.module(f"{package}.section").METHOD
    return method
