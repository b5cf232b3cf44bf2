"""The rules for `crew`."""

from reportgen.description.models import Description
from reportgen.description.reading import Reading
from reportgen.language import Msg


def check(reading: Reading, description: Description) -> None:
    crew = description.crew
    assert crew is not None
    if crew.zones > crew.elements:
        reading.reject_once(
            ("crew", "zones"), Msg("rules.above", value=crew.zones, key="elements", limit=crew.elements)
        )
    if 1 < len(crew.hourly_rates) < crew.specialists:
        message = Msg("rules.too_few_rates", rates=len(crew.hourly_rates), specialists=crew.specialists)
        reading.reject_once(("crew", "hourly_rates"), message)
    if crew.max_cost is not None and not reading.given(("crew",), crew, "hourly_rates"):
        reading.reject_once(("crew", "max_cost"), Msg("rules.needs", keys="hourly_rates"))
