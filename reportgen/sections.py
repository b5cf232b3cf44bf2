"""The one list of sections, which the description, results.json, `calc`, `diff` and the documents follow.

A section named `x` is made of these modules, which are imported only when it is asked for:

    description/models/x.py    its model, if a key of the description asks for it
    description/rules/x.py     `check(reading, description)`, if it has rules between fields
    methods/x/section.py       `METHOD`, how it is calculated and compared
    document/x/section.py      `part(results)`, what it adds to the documents
"""

from dataclasses import dataclass
from importlib import import_module
from types import ModuleType


@dataclass(frozen=True)
class SectionSpec:
    """`place` orders the sections in the documents. `needs` names the earlier ones whose results it is given.

    With a `model`, the section is a key of the description, and the schema says that it asks for `about`.
    `folder` names its modules where its key in results.json, which is fixed, would say less. `layer` is the package
    that holds its calculation. One that `is_implied` may be calculated without its key. One that is not `is_saved` is
    only working for later sections, and one that is not `is_printed` has no folder in `document`.
    """

    name: str
    place: int
    model: str | None = None
    about: str = ""
    needs: tuple[str, ...] = ()
    folder: str = ""
    layer: str = "methods"
    is_implied: bool = False
    is_saved: bool = True
    is_printed: bool = True

    def module(self, pattern: str) -> ModuleType:
        """The module whose name has the section's in place of `{}`."""
        return import_module(f"reportgen.{pattern.format(self.folder or self.name)}")


# In the order of calculation.
SECTIONS = (
    SectionSpec("lives", 60),
    SectionSpec("log", 58, needs=("lives",)),
    SectionSpec("tree", 5, needs=("lives",), folder="rates"),
    SectionSpec("sequence", 20, "Sequence", "the order of checks. It may be empty", needs=("tree",)),
    SectionSpec("services", 10, needs=("tree", "sequence")),
    SectionSpec(
        "policy",
        70,
        "Policy",
        "a simulation of the maintenance policy",
        needs=("lives", "tree", "services"),
    ),
    SectionSpec("programme", 11, needs=("sequence", "services", "policy")),
    SectionSpec("units", 75, needs=("lives", "tree", "sequence", "policy", "programme"), is_saved=False),
    SectionSpec("isolation", 50, "Isolation", "a fault isolation chart", needs=("tree", "units")),
    SectionSpec("crew", 55, "Crew", "the crew and its kind of search", needs=("tree", "units", "isolation")),
    SectionSpec(
        "plan", 30, needs=("tree", "sequence", "policy", "programme", "units", "isolation", "crew"), layer="plan"
    ),
    SectionSpec(
        "forecast",
        76,
        needs=("services", "units", "isolation", "crew", "plan"),
        layer="forecast",
        is_saved=False,
        is_printed=False,
    ),
    SectionSpec(
        "availability",
        80,
        "Availability",
        "the availability of the whole equipment. It may be empty",
        needs=("tree", "programme", "units", "isolation", "crew", "forecast"),
        layer="forecast",
    ),
    SectionSpec(
        "spares",
        90,
        "Spares",
        "the stock of spare parts",
        needs=("tree", "policy", "units", "forecast"),
        layer="forecast",
    ),
    SectionSpec(
        "costs",
        92,
        "Costs",
        "the cost of a year, which any price asks for too",
        needs=("policy", "programme", "units", "plan", "forecast", "availability"),
        layer="forecast",
        is_implied=True,
    ),
    SectionSpec(
        "combined",
        95,
        needs=("sequence", "policy", "programme", "units", "isolation", "crew", "forecast", "availability"),
        layer="forecast",
        is_printed=False,
    ),
    SectionSpec("fleet", 100, "Fleet", "an assessment of the fleet", needs=("availability",)),
)
IN_DOCUMENT_ORDER = tuple(sorted(SECTIONS, key=lambda section: section.place))
# Not a calculation: the verdicts on the results of them all.
REQUIREMENTS = SectionSpec("requirements", 0, layer="forecast")
# Nor this: the comparison of them all with the last issued revision.
REVISION = SectionSpec("revision", 0, layer="revision")
