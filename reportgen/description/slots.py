"""What a user may type under each key of a model. The reader, the schema and the list of inputs all go by this."""

from dataclasses import dataclass
from datetime import date
from functools import cache, cached_property
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

from pydantic import Field

from reportgen.description import limits
from reportgen.description.models import (
    Baseline,
    Description,
    Isolation,
    Life,
    Model,
    Part,
    Picture,
    Readings,
    Records,
    TaskStep,
)
from reportgen.description.models.base import Many, Measure
from reportgen.description.models.meters import Amount, OnMeters
from reportgen.description.models.timing import Month


@dataclass(frozen=True)
class Slot:
    """`type` is that of the value, or of one item when `many` says that it is a list."""

    name: str
    type: Any
    description: str
    required: bool = False
    default: object = None
    measure: Measure | None = None
    many: Many | None = None
    choices: tuple[str, ...] = ()
    # The field that takes what is typed here on meters other than of hours.
    others: str = ""
    is_months: bool = False

    @property
    def is_metered(self) -> bool:
        """Whether it takes amounts on meters, or months: one, or a list."""
        return bool(self.others) or self.is_months or self.type is Amount

    @cached_property
    def is_section(self) -> bool:
        """Whether it is typed as keys and values. A picture or a table of records is typed as its path."""
        return issubclass(self.type, Model) and self.type not in (Amount, Baseline, Picture, Readings, Records)

    @property
    def is_switch(self) -> bool:
        return self.is_section and bool(self.type.is_switch)


class TableOption:
    """The type of a table's options, such as `columns`, which reach the reader of the table as they were typed."""


class MatrixSlot:
    """The type of `isolation.matrix`, a table that the reader turns into faults and checks."""


class LogSlot:
    """The type of `log`: tables and folders of them, which are read once the assets and the equipment are known."""


class PlacedPart(Part):
    """A part as the top-level list has it."""

    subsystem: str = Field(description="The id of its subsystem.")


class PlacedStep(TaskStep):
    """A step as the top-level list has it."""

    subsystem: str | None = Field(None, description="The id of the subsystem whose check it belongs to.")
    task: str | None = Field(None, description="The id of the task that it belongs to.")
    preparation: str | None = Field(None, description="The id of the service that it prepares for.")
    close_up: str | None = Field(None, description="The id of the service that it closes.")


TABLE_OPTIONS = {
    "columns": Slot("columns", TableOption, "The header of the column for each field, as in {time: Hours}."),
    "where": Slot("where", TableOption, "Only the rows with these values under these headers are read."),
    "ignore": Slot("ignore", TableOption, "The headers of columns that are to be left out."),
    "values": Slot("values", TableOption, "The meanings of the table's own words, as in {event: {CM: failure}}."),
    "set": Slot("set", TableOption, "One value of a field for the whole table, as in {service: daily}."),
}
# The model has no such fields, since the reader turns the records into ages in hours.
RECORD_OPTIONS = {
    "unit": Slot("unit", str, "The unit of the times in `records` or `readings`. Default: the one in the header."),
    "mode": Slot("mode", str, "The one cause in `records` that counts as a failure. Default: all."),
    "until": Slot("until", date, "The date at which `records` with dates end."),
    "cumulative": Slot("cumulative", bool, "Whether the times of each unit in `records` are readings of one meter."),
}
# Keys that the reader turns into fields of other names.
_READ_INTO_OTHERS: dict[type[Model], tuple[Slot, ...]] = {
    Life: (*RECORD_OPTIONS.values(), *TABLE_OPTIONS.values()),
    Description: (
        Slot("extends", str, "The descriptions that this one builds on. Later files win.", many=Many()),
        Slot("log", LogSlot, "The service log of the `assets`: a table, a folder of tables, or a list of these."),
        Slot("parts", PlacedPart, "Parts that name their `subsystem`, or a table of them.", many=Many(limits.PARTS)),
        Slot("steps", PlacedStep, "Steps that name their `subsystem` or `task`, or a table.", many=Many(limits.ROWS)),
    ),
    Isolation: (Slot("matrix", MatrixSlot, "A table of faults against checks, marked 1, x or +."),),
}


@cache
def slots_of(model: type[Model]) -> dict[str, Slot]:
    """The keys that a user may type for the model, in the order of its fields."""
    hints = get_type_hints(model, include_extras=True)
    slots: dict[str, Slot] = {}
    for name, field in model.model_fields.items():
        if field.exclude or any(slot.others == name for slot in slots.values()):
            continue
        marks: list[object] = []
        plain = _unwrap(hints[name], marks)
        choices = get_args(plain) if get_origin(plain) is Literal else ()
        slots[name] = Slot(
            name,
            str if choices else plain,
            field.description or "",
            # The reader fills these two in.
            required=field.is_required() and name not in ("name", "distribution"),
            default=None if field.is_required() else field.default,
            measure=next((mark for mark in marks if isinstance(mark, Measure)), None),
            many=next((mark for mark in marks if isinstance(mark, Many)), None),
            choices=choices,
            others=next((mark.others for mark in marks if isinstance(mark, OnMeters)), ""),
            is_months=Month in marks,
        )
    return slots | {slot.name: slot for slot in _READ_INTO_OTHERS.get(model, ())}


def _unwrap(hint: Any, marks: list[object]) -> Any:
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Annotated:
        marks.extend(arguments[1:])
    elif origin is tuple:
        marks.append(Many())
    elif origin not in (Union, UnionType):
        return hint
    return _unwrap(next(argument for argument in arguments if argument is not NoneType), marks)
