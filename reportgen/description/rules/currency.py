"""Costs are added up, so all must be in one currency."""

from reportgen.description.models import Description
from reportgen.description.reading import LoadContext
from reportgen.description.values import units
from reportgen.description.values.numbers import tidy
from reportgen.language import FALLBACK, Msg, Text


def settled_currency(reading: LoadContext, description: Description) -> Text | None:
    """The stated currency, or else the one that the costs were typed with."""
    stated = description.currency
    # However the hryvnia is typed, each language prints its own name for it.
    if stated and len(set(stated.versions)) == 1 and units.currency(tidy(stated[FALLBACK])) == "UAH":
        stated = Text.same("UAH")
    if not reading.currencies or reading.is_rejected(("currency",)):
        return stated
    if stated:
        expected = next(filter(None, (units.currency(tidy(words)) for words in stated.versions)), stated[FALLBACK])
    else:
        expected = next(iter(reading.currencies.values()))
    reported = {expected}
    for path, currency in reading.currencies.items():
        if currency not in reported:
            reported.add(currency)
            reading.reject_once(path, Msg("rules.two_currencies", found=currency, expected=expected))
    return stated or (None if expected == units.CONVENTIONAL else Text.same(expected))
