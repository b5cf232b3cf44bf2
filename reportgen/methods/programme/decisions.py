"""What `diff` reads of the saved result, and the decisions in it."""

from reportgen.language import Msg, Num, Phrase, Text, units
from reportgen.methods.decisions import Decisions, Ids, SavedModel


class SavedOccasion(SavedModel):
    kind: str
    id: str
    service: str | None
    every: int
    interval_h: float | None
    per_year: float


class SavedService(SavedModel):
    time_min: float
    people: int


class SavedMaterial(SavedModel):
    per_year: float


class SavedProgramme(SavedModel):
    services: dict[str, SavedService]
    operations: tuple[SavedOccasion, ...]
    labour_h_per_year: float
    materials: dict[str, SavedMaterial]
    unscheduled: tuple[str, ...]


def decisions(saved: SavedProgramme, currency: Text | None) -> Decisions:
    # Reversed, so that the more frequent of a subsystem's two checks is the one compared.
    when = {(each.kind, each.id): _when(each) for each in reversed(saved.operations)}
    for (kind, id), phrase in reversed(when.items()):
        yield Msg(f"programme.diff_{kind}", id=id), phrase
    yield Msg("programme.diff_unscheduled"), Ids(tuple(sorted(saved.unscheduled)))
    for id, service in saved.services.items():
        yield Msg("programme.diff_time", id=id), Num(service.time_min, units.MINUTES)
        yield Msg("programme.diff_people", id=id), service.people
    yield Msg("programme.diff_labour"), Num(saved.labour_h_per_year, units.PERSON_HOURS)
    for id, material in saved.materials.items():
        yield Msg("programme.diff_material", id=id), Num(material.per_year)


def _when(operation: SavedOccasion) -> Phrase:
    if operation.service is None:
        hours = operation.interval_h
        return Num(hours, units.HOURS) if hours else Msg("services.diff_times", times=Num(operation.per_year))
    if operation.every == 1:
        return operation.service
    return Msg("programme.diff_every", service=operation.service, every=operation.every)
