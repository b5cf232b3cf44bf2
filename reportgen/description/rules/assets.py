"""The rules for `assets` and `log`, and what follows from them for the rest of the description."""

from itertools import combinations
from typing import Any, cast

from reportgen.description.equipment import lives_in
from reportgen.description.models import Description
from reportgen.description.nodes import Node
from reportgen.description.reading import LoadContext, position, shown
from reportgen.language import Msg

# Each of these dates is no earlier than those before it, but an asset may be retired before its log ends.
_DATES = (("in_service", "log_from", "log_until"), ("in_service", "log_from", "retired"))
_SAME_AGE_DAYS = 366


def with_assets(reading: LoadContext, description: Description) -> Description:
    """`description.log` comes as it was typed, and leaves read and checked."""
    errors, typed = reading.errors, cast(Node | None, description.log)
    _check_assets(reading, description)
    description = _with_sizes(description.model_copy(update={"log": None}))
    for path, owner, life in lives_in(description):
        if life.log and typed is None:
            reading.reject_once((*path, "log"), Msg("log.life_needs_log"))
        elif life.log == "readings" and not reading.given(path[:-1], owner, "parameter"):
            reading.reject_once((*path, "log"), Msg("log.readings_need_parameter"))
    if typed is None:
        return description
    if not description.assets:
        if not reading.is_rejected(("assets",)):
            reading.reject(("log",), Msg("rules.needs", keys="assets"))
        return description
    from reportgen.description.log.checks import checked_log
    from reportgen.description.log.evidence import with_evidence
    from reportgen.description.tables.service_log import read_log

    source = read_log(reading, typed)
    reading.listed.update(dict.fromkeys(source.folders))
    # Against a description that could not be read, sound rows would be reported too.
    if errors or any(path[:1] == ("assets",) for path in reading.rejected):
        return description
    log = checked_log(reading, description, source)
    return with_evidence(description, log).model_copy(update={"log": log})


def _check_assets(reading: LoadContext, description: Description) -> None:
    first: dict[str, int] = {}
    for index, asset in enumerate(description.assets):
        if asset.asset and first.setdefault(asset.asset, index) != index:
            place = position(reading.places["assets", first[asset.asset]])
            reading.reject_once(("assets", index, "asset"), Msg("rules.id_twice", id=shown(asset.asset), first=place))
        for earlier, later in (pair for names in _DATES for pair in combinations(names, 2)):
            if (start := getattr(asset, earlier)) and (end := getattr(asset, later)) and end < start:
                reading.reject_once(("assets", index, later), Msg("log.date_order", key=earlier, date=start))


def _with_sizes(description: Description) -> Description:
    """The fleet, the sets that a store serves and their ages are by default those of the assets not retired."""
    dates = [each.in_service for each in description.assets if each.in_service and each.retired is None]
    fleet, spares, changes = description.fleet, description.spares, dict[str, Any]()
    if dates and fleet:
        changes["fleet"] = fleet.model_copy(update={"size": fleet.size or len(dates)})
    if dates and spares:
        ages = spares.ages or ("same" if (max(dates) - min(dates)).days <= _SAME_AGE_DAYS else None)
        changes["spares"] = spares.model_copy(
            update={"sets": spares.sets or (None if fleet else len(dates)), "ages": ages}
        )
    return description.model_copy(update=changes)
