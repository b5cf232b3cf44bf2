"""The description, format 1. Attributes bear the names that users type."""

from reportgen.description.models.acceptance import AcceptedWarning
from reportgen.description.models.assets import Asset
from reportgen.description.models.availability import Availability
from reportgen.description.models.base import Hours, Minutes, Model, Money, PerHour, Probability
from reportgen.description.models.costs import Costs
from reportgen.description.models.crew import Crew
from reportgen.description.models.description import Description, Sensitivity
from reportgen.description.models.document import (
    Baseline,
    Change,
    DocumentInfo,
    Equipment,
    Picture,
    SafetyNote,
    Signatures,
)
from reportgen.description.models.fleet import Fleet, SamplingRisks
from reportgen.description.models.isolation import Check, Fault, Isolation, Symptom
from reportgen.description.models.lives import Life, Readings, Records, UnitReadings
from reportgen.description.models.origin import ColumnUse, Origin, SourceFile, TableUse
from reportgen.description.models.parts import Part
from reportgen.description.models.policy import Element, Optimize, Policy, WearParameter
from reportgen.description.models.sequence import ReliabilityTarget, Sequence, Stop, Weights
from reportgen.description.models.services import Material, MaterialUse, Service, ServiceChecks, Task, Tool
from reportgen.description.models.spares import Spares
from reportgen.description.models.steps import TaskStep
from reportgen.description.models.subsystems import Instrument, Subsystem

__all__ = [
    "AcceptedWarning",
    "Asset",
    "Availability",
    "Baseline",
    "Change",
    "Check",
    "ColumnUse",
    "Costs",
    "Crew",
    "Description",
    "DocumentInfo",
    "Element",
    "Equipment",
    "Fault",
    "Fleet",
    "Hours",
    "Instrument",
    "Isolation",
    "Life",
    "Material",
    "MaterialUse",
    "Minutes",
    "Model",
    "Money",
    "Optimize",
    "Origin",
    "Part",
    "PerHour",
    "Picture",
    "Policy",
    "Probability",
    "Readings",
    "Records",
    "ReliabilityTarget",
    "SafetyNote",
    "SamplingRisks",
    "Sensitivity",
    "Sequence",
    "Service",
    "ServiceChecks",
    "Signatures",
    "SourceFile",
    "Spares",
    "Stop",
    "Subsystem",
    "Symptom",
    "TableUse",
    "Task",
    "TaskStep",
    "Tool",
    "UnitReadings",
    "WearParameter",
    "Weights",
]
