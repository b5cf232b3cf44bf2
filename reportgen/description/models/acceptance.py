"""A warning that an engineer has looked at."""

from pydantic import Field

from reportgen.description.models.base import Model
from reportgen.language import Text


class AcceptedWarning(Model):
    code: str = Field(description="The code that the warning's message shows in brackets.")
    id: str | None = Field(None, description="The id of the one item that it is accepted for. Default: any.")
    reason: Text = Field(description="Why it is acceptable; printed beside the warning.")
