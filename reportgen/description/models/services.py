"""The maintenance programme: kinds of service, the work that is due at them, and what that work needs."""

from typing import Annotated, ClassVar, Literal

from pydantic import Field

from reportgen.description.models.base import Measure, Minutes, Model, Money
from reportgen.description.models.document import SafetyNote
from reportgen.description.models.sequence import Stop
from reportgen.description.models.steps import People, State, TaskStep
from reportgen.description.models.timing import Scheduled
from reportgen.language import Text


class ServiceChecks(Stop):
    """One word, or criteria."""

    shorthand: ClassVar[str] = "scope"

    scope: Literal["none", "planned", "all"] | None = Field(
        None, description="`planned` is the planned checks of `sequence`."
    )


class Service(Scheduled):
    id: str = Field(description="Unique among the services.")
    name: Text = Field(description="The printed name. Default: the id.")
    includes: tuple[str, ...] | None = Field(
        None, description="The ids of the services whose work it includes. Default: every shorter periodic one."
    )
    checks: ServiceChecks | None = Field(
        None, description="`none`, `planned`, `all`, or criteria. Default: `all` for the longest service, else `none`."
    )
    shutdown: bool = Field(False, description="The equipment is out of use meanwhile.")
    cost: Money = Field(0, description="The cost of one visit under this name besides its labour: travel, hire.")
    max_time: Minutes | None = Field(None, description="The longest that the service may take.")
    trade: Text | None = Field(None, description="Who does its checks, and the tasks that name no trade.")
    safety: tuple[SafetyNote, ...] = Field((), description="Notes printed ahead of this service and the longer ones.")
    preparation: tuple[TaskStep, ...] = Field((), description="The first steps. Default: a shorter service's.")
    close_up: tuple[TaskStep, ...] = Field((), description="The last steps. Default: a shorter service's.")


class MaterialUse(Model):
    """A list of these is typed as a mapping of ids to quantities."""

    shorthand: ClassVar[str] = "id"
    keyed: ClassVar[str] = "quantity"

    id: str = Field(description="The id of the material.")
    quantity: Annotated[float, Measure("number", 1e-9, 1e9)] = Field(1, description="In the material's unit.")


class Task(Scheduled):
    id: str = Field(description="Unique among the tasks.")
    name: Text = Field(description="The printed name. Default: the id.")
    service: str | None = Field(None, description="Done at this service and those that include it.")
    subsystem: str | None = Field(None, description="The id of the subsystem that it is done on.")
    time: Minutes | None = Field(None, description="The time that it takes. Default: the sum over its steps.")
    people: People = Field(1, description="How many work on it at once.")
    trade: Text | None = Field(None, description="Who does it.")
    tools: tuple[str, ...] = Field((), description="The ids of the tools that it needs.")
    materials: tuple[MaterialUse, ...] = Field((), description="The quantity of each material, by id.")
    replaces: tuple[str, ...] = Field((), description="The ids of the parts whose every unit is new afterwards.")
    state: State | None = Field(None, description="During it: `running`, or `isolated` (stopped and made safe).")
    before: tuple[str, ...] = Field((), description="The tasks, or subsystems for their checks, that it must precede.")
    after: tuple[str, ...] = Field((), description="Those that it must follow. `task:x` or `check:x` where ids clash.")
    supersedes: tuple[str, ...] = Field((), description="The tasks that are left out wherever this one is done.")
    safety: tuple[SafetyNote, ...] = Field((), description="Notes printed ahead of the task.")
    steps: tuple[TaskStep, ...] = Field((), description="Its steps.")


class Material(Model):
    id: str = Field(description="What tasks call the material.")
    name: Text = Field(description="The printed name. Default: the id.")
    unit: Text | None = Field(None, description="The unit of its quantities. Default: pieces.")
    part_number: str | None = Field(None, description="The number by which it is ordered.")
    cost: Money | None = Field(None, description="The price of one unit.")


class Tool(Model):
    id: str = Field(description="What tasks call the tool.")
    name: Text = Field(description="The printed name. Default: the id.")
    part_number: str | None = Field(None, description="The number by which it is ordered.")
