"""The lives of parts and of the policy's elements that are given as records."""

from collections.abc import Iterator, Mapping

from reportgen.description.equipment import lives_in
from reportgen.description.models import Description, Element, Life, Part, Records
from reportgen.language import Msg
from reportgen.methods.laws import LawName
from reportgen.methods.lives.cautions import LAW_TITLES, REASONS, cautions, nothing_fits
from reportgen.methods.lives.fitting import fit
from reportgen.methods.lives.results import PARAMETERS, LifeFits
from reportgen.problems import FieldPath, InputError, Problem


def calculate(description: Description) -> dict[str, LifeFits]:
    """By the id of the part or element. Raises when one would be left with no distribution."""
    by_records: dict[Records, LifeFits] = {}
    by_id, errors = {}, []
    for path, owner, life in lives_to_fit(description):
        assert life.records is not None
        if life.records not in by_records:
            by_records[life.records] = fit(life.records)
        fits = by_id[owner.id] = by_records[life.records]
        asked = life.distribution
        if fits.best is None:
            errors.append(Problem("error", nothing_fits(fits), (*path, "records")))
        elif asked != "auto" and asked in fits.missing:
            reason = REASONS[fits.missing[asked]]
            message = Msg("lives.law_unfit", law=LAW_TITLES[asked], reason=reason, best=fits.best)
            errors.append(Problem("error", message, (*path, "distribution")))
    if errors:
        raise InputError(errors)
    return by_id


def findings(description: Description, fits: Mapping[str, LifeFits]) -> list[Problem]:
    return [
        Problem("warning", Msg("lives.of_element", name=owner.name, caution=caution), (*path, "records"))
        for path, owner, life in lives_to_fit(description)
        for caution in cautions(fits[owner.id], law_used(life, fits[owner.id]))
    ]


def law_used(life: Life, fits: LifeFits) -> LawName:
    return fits.ranking[0] if life.distribution == "auto" else life.distribution


def fitted_life(life: Life, fits: LifeFits | None) -> Life:
    """The life with a distribution and its parameters in place of its records, if it has any."""
    if not life.is_fitted or fits is None:
        return life
    law = law_used(life, fits)
    return Life(distribution=law, **{name: getattr(fits.fits[law], name) for name in PARAMETERS[law]})


def lives_to_fit(description: Description) -> Iterator[tuple[FieldPath, Element | Part, Life]]:
    """Each with its path and its owner."""
    return ((path, owner, life) for path, owner, life in lives_in(description) if life.is_fitted)
