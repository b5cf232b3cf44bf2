"""The equipment, the title page and the safety notes."""

import datetime
from typing import ClassVar, Literal

from pydantic import Field

from reportgen.description.models.base import Model
from reportgen.description.models.meters import Used
from reportgen.language import Text


class Picture(Model):
    """`data` is empty when the file is missing or broken, which the reader warns of."""

    name: str
    media_type: str = Field("", exclude=True)
    data: bytes = Field(b"", exclude=True, repr=False)


class Baseline(Model):
    """The results.json of an issued revision, as it was read."""

    name: str
    data: bytes = Field(b"", exclude=True, repr=False)


class Equipment(Used):
    id: str = Field(description="Names the output folder and files, so it must be a valid folder name.")
    name: Text = Field(description="The name on the title page. Default: the id.")
    purpose: Text | None = Field(None, description="What the equipment is for; it opens the instruction.")
    standby: bool | None = Field(
        None, description="Standby equipment. `usage` must then give its hours and its starts."
    )


class Signatures(Model):
    developed: Text | None = Field(None, description="Who wrote the document.")
    checked: Text | None = Field(None, description="Who checked it.")
    norm_control: Text | None = Field(None, description="Who checked it against the standards.")
    approved: Text | None = Field(None, description="Who approves it.")


class Change(Model):
    revision: str = Field(description="The revision that made the change.")
    date: datetime.date | None = Field(None, description="The date of the change.")
    note: Text | None = Field(None, description="What changed.")


class DocumentInfo(Model):
    designation: Text | None = Field(None, description="The document's number.")
    organization: Text | None = Field(None, description="The organisation that issues it.")
    revision: str | None = Field(None, description="The current revision.")
    date: datetime.date | None = Field(None, description="The date of issue.")
    layout: Literal["report", "framed"] = Field("report", description="`framed` adds a frame and title blocks.")
    appendices: Literal["included", "separate"] = Field(
        "included", description="`separate` makes the appendices a second volume."
    )
    signatures: Signatures = Field(Signatures(), description="The names in the approval block.")
    changes: tuple[Change, ...] = Field((), description="The change record.")
    baseline: Baseline | None = Field(None, description="The results.json of the last issued revision.")
    logo: Picture | None = Field(None, description="A picture for the title page.")
    illustrative: bool = Field(False, description="Marks the document as made from invented data.")


class SafetyNote(Model):
    shorthand: ClassVar[str] = "text"

    level: Literal["warning", "caution", "note"] = Field(
        "warning", description="`warning` is for danger to people, `caution` for danger to the equipment."
    )
    text: Text = Field(description="The text of the note.")
