"""The decisions of two results, side by side."""

from reportgen.builder.diff import saved
from reportgen.builder.diff.change import ABSENT, Difference, excerpts, told_apart
from reportgen.builder.diff.noise import within_noise
from reportgen.language import Join, Msg, Num, Phrase
from reportgen.methods.decisions import ChosenValue, Decisions, Ids, Simulated, Value
from reportgen.methods.method import method_of
from reportgen.sections import IN_DOCUMENT_ORDER

# Changing these changes the draws and nothing else.
_SAMPLING = {"seed", "iterations", "precision"}
# The topics of the decisions that came with `requirements`. An earlier file's lack of them is no change.
_WITH_REQUIREMENTS = ("requirements.",)


def decision_changes(old: saved.Saved, new: saved.Saved) -> list[Difference]:
    before, after = dict(decisions_of(old)), dict(decisions_of(new))
    by_chance = Msg("diff.noise") if _is_redrawn(old, new) else None
    unknown = _WITH_REQUIREMENTS if None in (old.requirements, new.requirements) else ()
    changes = []
    for subject in (each for each in after | before if not each.key.startswith(unknown)):
        was, now = before.get(subject), after.get(subject)
        match was, now:
            case _ if was == now:
                pass
            case Num(), Num():
                if pair := told_apart(was, now):
                    changes.append(Difference(subject, *pair))
            case Simulated(), Simulated():
                remark = Msg("diff.noise") if within_noise(was.estimate, now.estimate) else by_chance
                changes.append(Difference(subject, was.phrase(), now.phrase(), remark))
            case ChosenValue(), ChosenValue():
                changes.append(Difference(subject, was.phrase, now.phrase, by_chance))
            case Ids(), Ids() if was.ids == now.ids:
                changes.append(Difference(subject, ABSENT, ABSENT, Msg("diff.other_branches")))
            case Ids(), Ids():
                old_ids, new_ids = excerpts(was.ids, now.ids)
                changes.append(Difference(subject, _listed(old_ids), _listed(new_ids)))
            case _:
                changes.append(Difference(subject, _phrase(was), _phrase(now)))
    return changes


def _phrase(value: Value | None) -> Phrase:
    match value:
        case None:
            return ABSENT
        case Ids():
            return _listed(excerpts(value.ids, ())[0])
        case ChosenValue():
            return value.phrase
        case Simulated():
            return value.phrase()
    return value


def _listed(ids: list[str]) -> Phrase:
    return Join(ids) if ids else Msg("diff.none")


def decisions_of(results: saved.Saved) -> Decisions:
    for each in results.requirements or ():
        name = each.code if each.id is None else f"{each.code} ({each.id})"
        yield Msg("requirements.diff", name=name), Msg("requirements.met" if each.met else "requirements.not_met")
    for section in IN_DOCUMENT_ORDER:
        if result := getattr(results, section.name, None):
            yield from method_of(section).decisions(result, results.currency)


def _is_redrawn(old: saved.Saved, new: saved.Saved) -> bool:
    """The same simulation with other draws, so that whatever differs is chance, even outside the intervals."""
    was, now = (side.inputs.get("policy") for side in (old, new))
    if not (isinstance(was, dict) and isinstance(now, dict)) or old.provenance.version != new.provenance.version:
        return False
    changed = {name for name in was | now if was.get(name) != now.get(name)}
    return bool(changed) and changed <= _SAMPLING
