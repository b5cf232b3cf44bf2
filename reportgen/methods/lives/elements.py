"""The lives of parts and of the policy's elements that are given as records or as readings of wear."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import TypeAlias

from reportgen.description.equipment import lives_in
from reportgen.description.models import Description, Element, Life, Part
from reportgen.language import Msg
from reportgen.methods.distributions import Distribution, LawName
from reportgen.methods.lives.cautions import LAW_TITLES, REASONS, cautions, nothing_fits
from reportgen.methods.lives.fitting import fit
from reportgen.methods.lives.results import PARAMETERS, LifeFits
from reportgen.methods.lives.wear import WearLife, fit_wear
from reportgen.problems import FieldPath, InputError, Problem

Fitted: TypeAlias = LifeFits | WearLife


def calculate(description: Description) -> dict[str, Fitted]:
    """By the id of the part or element. Raises when one would be left with no distribution."""
    fit_once = cache(fit)
    by_id: dict[str, Fitted] = {}
    errors = []
    for path, owner, life in lives_to_fit(description):
        if life.readings is not None:
            assert life.limit is not None
            by_id[owner.id] = fit_wear(life.readings, life.limit)
        else:
            by_id[owner.id] = fit_once(life.records)
        fits, asked = by_id[owner.id], life.distribution
        if fits.best is None:
            errors.append(Problem("error", nothing_fits(fits), _table_path(path, life)))
        elif (
            isinstance(fits, LifeFits) and asked != "auto" and (asked in fits.missing or fits.is_beyond_records(asked))
        ):
            reason = REASONS[fits.missing.get(asked, "beyond_records")]
            message = Msg("lives.law_unfit", law=LAW_TITLES[asked], reason=reason, best=_best_usable(fits))
            errors.append(Problem("error", message, (*path, "distribution")))
    if errors:
        raise InputError(errors)
    return by_id


def findings(description: Description, fits: Mapping[str, Fitted]) -> list[Problem]:
    return [
        Problem("warning", Msg("lives.of_element", name=owner.name, caution=caution), _table_path(path, life))
        for path, owner, life in lives_to_fit(description)
        for caution in cautions(fits[owner.id], law_used(life, fits[owner.id]), is_serviced=owner.level is not None)
    ]


def law_used(life: Life, fits: Fitted) -> LawName:
    return _best_usable(fits) if life.distribution == "auto" else life.distribution


def fitted_law(life: Life, fits: Fitted) -> Distribution:
    used = fits.fits[law_used(life, fits)]
    assert used is not None
    return used.law


def fitted_life(life: Life, fits: Fitted | None) -> Life:
    """The life with a distribution and its parameters in place of its records or readings, if it has any."""
    if not life.is_fitted or fits is None:
        return life
    law = fitted_law(life, fits)
    return Life(distribution=law.name, **{name: getattr(law, name) for name in PARAMETERS[law.name]})


def lives_to_fit(description: Description) -> Iterator[tuple[FieldPath, Element | Part, Life]]:
    """Each with its path and its owner."""
    return ((path, owner, life) for path, owner, life in lives_in(description) if life.is_fitted)


def _best_usable(fits: Fitted) -> LawName:
    """A mean beyond the records would give the part no failure rate and no spares, so the observed rate stands in."""
    assert fits.best is not None
    return "exponential" if isinstance(fits, LifeFits) and fits.is_beyond_records(fits.best) else fits.best


def _table_path(path: FieldPath, life: Life) -> FieldPath:
    return (*path, "log" if life.log else "records" if life.records else "readings")
