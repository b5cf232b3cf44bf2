"""The rules between fields. A value that could not be read is NaN or empty here, and its path is marked as rejected."""

from reportgen.description.models import Description
from reportgen.description.models.description import CALCULATIONS
from reportgen.description.reading import Reading
from reportgen.description.rules.crew import check_crew
from reportgen.description.rules.currency import settled_currency
from reportgen.description.rules.fleet import check_fleet
from reportgen.description.rules.ids import check_equipment_id
from reportgen.description.rules.isolation import check_isolation
from reportgen.description.rules.policy import check_policy
from reportgen.description.rules.sequence import settled_sequence
from reportgen.description.rules.slips import warn_of_slips
from reportgen.description.rules.subsystems import check_subsystems
from reportgen.language import Join, Msg


def apply_rules(reading: Reading, description: Description) -> Description:
    """Reports what is wrong, and fills in the defaults that depend on other fields."""
    check_equipment_id(reading, description.equipment.id)
    if not reading.given((), description, *CALCULATIONS):
        reading.error((), Msg("rules.no_calculation", sections=Join(CALCULATIONS)))
    check_subsystems(reading, description)
    if description.crew:
        check_crew(reading, description.crew)
    if description.isolation:
        check_isolation(reading, description.isolation)
    if description.policy:
        check_policy(reading, description.policy)
    if description.fleet:
        check_fleet(reading, description.fleet)
    warn_of_slips(reading, description)
    settled = {"sequence": settled_sequence(reading, description), "currency": settled_currency(reading, description)}
    return description.model_copy(update=settled)
