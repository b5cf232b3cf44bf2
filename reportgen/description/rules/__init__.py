"""The rules between fields. A value that could not be read is NaN or empty here, and its path is marked as rejected."""

from importlib.util import find_spec

from reportgen.description.models import Description
from reportgen.description.models.description import CALCULATIONS
from reportgen.description.reading import LoadContext
from reportgen.description.rules.assets import with_assets
from reportgen.description.rules.crew import with_charts_settled
from reportgen.description.rules.currency import settled_currency
from reportgen.description.rules.forecast import check_forecast
from reportgen.description.rules.ids import check_equipment_id
from reportgen.description.rules.order import check_order
from reportgen.description.rules.parts import check_tree
from reportgen.description.rules.schedule import check_schedule
from reportgen.description.rules.slips import warn_of_slips
from reportgen.description.rules.subsystems import check_subsystems
from reportgen.language import Join, Msg
from reportgen.sections import SECTIONS


def apply_rules(reading: LoadContext, description: Description) -> Description:
    """Reports what is wrong, and fills in the defaults that depend on other fields."""
    check_equipment_id(reading, description.equipment.id)
    if not reading.given((), description, *CALCULATIONS):
        reading.error((), Msg("rules.no_calculation", sections=Join(CALCULATIONS)))
    check_subsystems(reading, description)
    check_tree(reading, description)
    check_schedule(reading, description)
    check_order(reading, description)
    check_forecast(reading, description)
    description = with_assets(reading, description)
    description = with_charts_settled(reading, description)
    for section in SECTIONS:
        if getattr(description, section.name, None) and find_spec(f"{__name__}.{section.name}"):
            # The rules may return their section with its defaults filled in.
            settled = section.module("description.rules.{}").check(reading, description)
            description = description.model_copy(update={section.name: settled}) if settled else description
    warn_of_slips(reading, description)
    return description.model_copy(update={"currency": settled_currency(reading, description)})
