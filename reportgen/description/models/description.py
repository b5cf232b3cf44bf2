"""The whole description."""

from typing import TYPE_CHECKING, Annotated, Any

from pydantic import Field, create_model

from reportgen.description import limits
from reportgen.description.models.acceptance import AcceptedWarning
from reportgen.description.models.assets import Asset
from reportgen.description.models.base import Count, Many, Measure, Model
from reportgen.description.models.document import DocumentInfo, Equipment, SafetyNote
from reportgen.description.models.origin import Origin
from reportgen.description.models.services import Material, Service, Task, Tool
from reportgen.description.models.subsystems import Instrument, Subsystem
from reportgen.language import Text
from reportgen.sections import SECTIONS, SectionSpec

FORMAT = 1
# A description needs at least one of these keys.
CALCULATIONS = (
    *(section.name for section in SECTIONS if section.model and not section.is_implied),
    "services",
    "tasks",
)


class Sensitivity(Model):
    uncertainty: Annotated[float, Measure("probability", 0.001, 0.9)] = Field(
        0.2, description="How far each input may be from its stated value, either way."
    )


class _Shared(Model):
    """The keys that are not the model of one section."""

    format: Count = Field(FORMAT, description="The version of the description format.")
    proposal: bool = Field(False, description="A suggested change to the file that it extends; folder builds skip it.")
    equipment: Equipment = Field(description="The type of equipment that is described.")
    currency: Text | None = Field(None, description="The unit of every cost. Default: conventional units.")
    document: DocumentInfo = Field(DocumentInfo(), description="The title page and the layout.")
    safety: tuple[SafetyNote, ...] = Field((), description="Safety notes for the whole of the work.")
    instruments: Annotated[tuple[Instrument, ...], Many(limits.INSTRUMENTS)] = Field(
        (), description="The measuring instruments."
    )
    subsystems: Annotated[tuple[Subsystem, ...], Many(limits.SUBSYSTEMS)] = Field(
        (), description="The subsystems, or the path of a table of them."
    )
    services: Annotated[tuple[Service, ...], Many(limits.SERVICES)] = Field(
        (), description="The kinds of scheduled maintenance; a longer one includes the work of the shorter ones."
    )
    tasks: Annotated[tuple[Task, ...], Many(limits.TASKS)] = Field((), description="Scheduled tasks other than checks.")
    materials: Annotated[tuple[Material, ...], Many(limits.MATERIALS)] = Field(
        (), description="The consumables that tasks use."
    )
    tools: Annotated[tuple[Tool, ...], Many(limits.TOOLS)] = Field((), description="The tools that tasks need.")
    assets: Annotated[tuple[Asset, ...], Many(limits.ASSETS)] = Field(
        (), description="The machines of this type, or the path of a table of them."
    )
    log: Any = Field(None, exclude=True, repr=False)
    sensitivity: Sensitivity = Field(Sensitivity(), description="Settings of the sensitivity analysis.")
    accept: tuple[AcceptedWarning, ...] = Field((), description="Warnings that have been reviewed and accepted.")
    origin: Origin = Field(Origin(), exclude=True, repr=False)

    @property
    def has_costs(self) -> bool:
        """Any price asks for the cost of a year, unless the policy has elements of its own, which that would miss."""
        policy = getattr(self, "policy", None)
        if getattr(self, "costs", None) or (policy and policy.elements):
            return getattr(self, "costs", None) is not None
        parts = (part for subsystem in self.subsystems for part in subsystem.parts)
        prices = (part.part_cost or part.replacement_cost or part.failure_loss or part.service_cost for part in parts)
        is_used = (
            self.services
            or self.tasks
            or policy
            or getattr(self, "availability", None)
            or getattr(self, "spares", None)
        )
        others = (*(each.cost for each in self.services), *(each.cost for each in self.materials))
        return bool(is_used and (any(prices) or any(others) or (policy and policy.inspection_cost)))


def _key(section: SectionSpec) -> Any:
    model = getattr(section.module("description.models.{}"), str(section.model))
    return model | None, Field(None, description=f"Asks for {section.about}.")


if TYPE_CHECKING:
    from reportgen.description import models
    from reportgen.description.log.fleet_log import FleetLog

    class Description(_Shared):
        """For type checkers alone: a section that is not named here has the type `Any`."""

        log: FleetLog | None = None
        sequence: models.Sequence | None = None
        isolation: models.Isolation | None = None
        crew: models.Crew | None = None
        policy: models.Policy | None = None
        availability: models.Availability | None = None
        spares: models.Spares | None = None
        costs: models.Costs | None = None
        fleet: models.Fleet | None = None

        def __getattr__(self, name: str) -> Any: ...

else:
    _KEYS = {section.name: _key(section) for section in SECTIONS if section.model}
    Description = create_model("Description", __base__=_Shared, __module__=__name__, **_KEYS)
