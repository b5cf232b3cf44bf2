"""The whole description."""

from typing import Annotated

from pydantic import Field

from reportgen.description import limits
from reportgen.description.models.base import Count, Many, Measure, Model
from reportgen.description.models.crew import Crew
from reportgen.description.models.document import DocumentInfo, Equipment, SafetyNote
from reportgen.description.models.fleet import Fleet
from reportgen.description.models.isolation import Isolation
from reportgen.description.models.origin import Origin
from reportgen.description.models.policy import Policy
from reportgen.description.models.sequence import Sequence
from reportgen.description.models.subsystems import Instrument, Subsystem
from reportgen.language import Text

FORMAT = 1
CALCULATIONS = ("sequence", "crew", "isolation", "policy", "fleet")


class Sensitivity(Model):
    uncertainty: Annotated[float, Measure("probability", 0.001, 0.9)] = Field(
        0.2, description="How far each input may be from its stated value, either way."
    )


class Description(Model):
    format: Count = Field(FORMAT, description="The version of the description format.")
    equipment: Equipment = Field(description="What the document is about.")
    currency: Text | None = Field(None, description="The unit of every cost. Default: conventional units.")
    document: DocumentInfo = Field(DocumentInfo(), description="The title page and the layout.")
    safety: tuple[SafetyNote, ...] = Field((), description="Safety notes for the whole of the work.")
    instruments: Annotated[tuple[Instrument, ...], Many(limits.INSTRUMENTS)] = Field(
        (), description="The measuring instruments."
    )
    subsystems: Annotated[tuple[Subsystem, ...], Many(limits.SUBSYSTEMS)] = Field(
        (), description="The subsystems, or the path of a table of them."
    )
    sequence: Sequence | None = Field(None, description="Asks for the order of checks. It may be empty.")
    crew: Crew | None = Field(None, description="Asks for the crew and its kind of search.")
    isolation: Isolation | None = Field(None, description="Asks for a fault isolation chart.")
    policy: Policy | None = Field(None, description="Asks for a simulation of the maintenance policy.")
    fleet: Fleet | None = Field(None, description="Asks for an assessment of the fleet.")
    sensitivity: Sensitivity = Field(Sensitivity(), description="How firm the decisions are is tested with this.")
    origin: Origin = Field(Origin(), exclude=True, repr=False)
