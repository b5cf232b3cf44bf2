"""The rules for a `life`, of a part or of an element of the policy."""

from reportgen.description.models import Life
from reportgen.description.reading import LoadContext
from reportgen.language import Join, Msg
from reportgen.problems import FieldPath

_PARAMETERS = {"dn": ("mean", "cv"), "dm": ("mean", "cv"), "weibull": ("scale", "shape"), "exponential": ("mean",)}
_ALL_PARAMETERS = ("mean", "cv", "scale", "shape")


def check_life(reading: LoadContext, path: FieldPath, life: Life) -> None:
    stated = [name for name in _ALL_PARAMETERS if getattr(life, name) is not None]
    _check_readings(reading, path, life)
    _check_log(reading, path, life)
    if tables := reading.given(path, life, "records", "readings", "log"):
        for name in stated:
            reading.reject_once((*path, name), Msg("rules.one_of", keys=Join((tables[0], name))))
    elif life.distribution == "auto":
        reading.reject_once((*path, "distribution"), Msg("rules.auto_needs_records"))
    elif needed := _PARAMETERS.get(life.distribution):
        message = Msg("rules.law_takes", law=life.distribution, keys=Join(needed))
        for name in _ALL_PARAMETERS:
            # A table has a cv column for all its rows, and an exponential life's is 1.
            is_implied = (life.distribution, name, life.cv) == ("exponential", "cv", 1)
            if (name in needed) != (name in stated) and not is_implied:
                reading.reject_once((*path, name), message)


def _check_readings(reading: LoadContext, path: FieldPath, life: Life) -> None:
    has_limit = reading.given(path, life, "limit")
    if not reading.given(path, life, "readings"):
        if has_limit:
            reading.reject_once((*path, "limit"), Msg("rules.needs", keys="readings"))
        return
    if not has_limit:
        reading.reject_once((*path, "limit"), Msg("logs.need_limit"))
    if life.distribution not in ("auto", "dn", None):
        reading.reject_once((*path, "distribution"), Msg("logs.readings_give_dn"))


def _check_log(reading: LoadContext, path: FieldPath, life: Life) -> None:
    if not reading.given(path, life, "log"):
        if life.clock:
            reading.reject_once((*path, "clock"), Msg("rules.needs", keys="log"))
    elif tables := reading.given(path, life, "records", "readings"):
        reading.reject_once((*path, "log"), Msg("rules.one_of", keys=Join((tables[0], "log"))))
    elif path[0] != "subsystems":
        reading.reject_once((*path, "log"), Msg("log.only_parts"))
    elif life.log == "readings" and life.distribution not in ("auto", "dn", None):
        reading.reject_once((*path, "distribution"), Msg("logs.readings_give_dn"))
