"""The serial-numbered machines of one type."""

from datetime import date

from pydantic import Field

from reportgen.description.models.meters import Used
from reportgen.language import Text


class Asset(Used):
    asset: str = Field(description="What the log calls it, such as its serial number.")
    site: Text | None = Field(None, description="Where it is installed.")
    in_service: date = Field(description="The date on which it entered service, with its meters at 0.")
    log_from: date | None = Field(None, description="The date from which the log is complete. Default: `in_service`.")
    log_until: date | None = Field(
        None, description="The date up to which the log is complete. Default: the log's last date."
    )
    retired: date | None = Field(None, description="The date on which it left service.")
