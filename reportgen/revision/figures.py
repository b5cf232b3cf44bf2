"""The results that moved. Each section names its own, in `Method.decisions`."""

from collections.abc import Iterator

from reportgen.language import FALLBACK, Join, Msg, Num, Phrase
from reportgen.language.catalogue import shipped_messages
from reportgen.methods.decisions import ChosenValue, Decisions, Ids, Simulated, Value
from reportgen.methods.method import method_of
from reportgen.revision.change import ABSENT, Difference, Group, excerpts, told_apart
from reportgen.revision.noise import within_noise
from reportgen.revision.saved import Saved
from reportgen.revision.wording import Wording
from reportgen.sections import IN_DOCUMENT_ORDER

# Decisions that order work. They stand for the plan where a file has none, and otherwise the plan says them.
_IN_THE_PLAN: dict[str, Group] = {
    **{f"programme.diff_{kind}": "intervals" for kind in ("check", "task", "inspection", "renewal", "renewal_by_age")},
    "services.diff_interval": "intervals",
    "services.diff_checks": "intervals",
    "policy.diff_service": "intervals",
    "diff.isolation_checks": "steps",
    "isolation.diff_checks": "steps",
}
# These too, but they are worth a row of their own among the figures.
_BEHIND_THE_PLAN: dict[str, Group] = {
    "diff.level": "limits",
    "diff.interval": "intervals",
    "diff.period": "intervals",
    "diff.service_age": "intervals",
    "diff.order": "steps",
    "diff.checked": "steps",
}
_ALWAYS_WORK: dict[str, Group] = {"diff.crew": "steps"}
_LISTS_BY_LAST_WORD = {"task": "tasks", "material": "materials", "time": "services", "people": "services"}
_LISTS_BY_TOPIC = {"services": "services", "spares": "parts"}


def figure_changes(old: Saved, new: Saved, wordings: tuple[Wording, Wording], is_redrawn: bool) -> Iterator[Difference]:
    """`is_redrawn` says that only the random draws differ. What chance alone explains is left out."""
    before, after = dict(_decisions_of(old)), dict(_decisions_of(new))
    has_plans = bool(old.plan and new.plan)
    groups = _ALWAYS_WORK | ({} if has_plans else _IN_THE_PLAN | _BEHIND_THE_PLAN)
    for subject in after | before:
        was, now = before.get(subject), after.get(subject)
        if was == now or (has_plans and subject.key in _IN_THE_PLAN):
            continue
        # What an earlier release did not calculate has not appeared.
        lacking = old if was is None else new if now is None else None
        if lacking and not lacking.plan and (old.plan or new.plan) and subject.key not in groups:
            continue
        group = groups.get(subject.key, "figures")
        if not (is_redrawn and group == "figures") and (said := _said(was, now, wordings)):
            yield Difference(group, "", _named(subject, wordings[1]), *said)


def _said(
    was: Value | None, now: Value | None, wordings: tuple[Wording, Wording]
) -> tuple[Phrase, Phrase, Phrase] | None:
    match was, now:
        case Num(), Num():
            pair = told_apart(was, now)
            return pair and (*pair, "")
        case Simulated(), Simulated() if within_noise(was.estimate, now.estimate):
            return None
        case Ids(), Ids() if was.ids == now.ids:
            return ABSENT, ABSENT, Msg("diff.other_branches")
        case Ids(), Ids():
            old, new = excerpts(was.ids, now.ids)
            return _listed(old, wordings[0]), _listed(new, wordings[1]), ""
    return _phrase(was, wordings[0]), _phrase(now, wordings[1]), ""


def _phrase(value: Value | None, wording: Wording) -> Phrase:
    match value:
        case None:
            return ABSENT
        case Ids():
            return _listed(excerpts(value.ids, ())[0], wording)
        case ChosenValue():
            return _phrase(value.phrase, wording)
        case Simulated():
            return value.phrase()
        case str():
            return wording.name(value, "services")
        case Msg():
            return _named(value, wording)
    return value


def _listed(ids: list[str], wording: Wording) -> Phrase:
    names = (Join(map(wording.name, group.split(" / ")), " / ") for group in ids)
    return Join(names, "; ") if ids else Msg("diff.none")


def _named(message: Msg, wording: Wording) -> Msg:
    """With names for the ids among its arguments."""
    topic, last = message.key.partition(".")[0], message.key.rpartition("_")[2]
    lists = filter(None, [_LISTS_BY_TOPIC.get(topic) or (topic == "programme" and _LISTS_BY_LAST_WORD.get(last))])

    def named(key: str, value: Phrase) -> Phrase:
        if not isinstance(value, str):
            return _named(value, wording) if isinstance(value, Msg) else value
        own = wording.name(value, *map(str, lists)) if key == "id" else value
        return wording.referred(key, value) if own == value else own

    return Msg(message.key, **{key: named(key, value) for key, value in message.args})


def _decisions_of(results: Saved) -> Decisions:
    # One that nobody states is told by its warning.
    for each in (each for each in results.requirements or () if each.required is not None):
        key = f"title_{each.code.rpartition('.')[2]}"
        name: Phrase = Msg(f"requirements.{key}") if key in shipped_messages(FALLBACK, "requirements") else each.code
        if each.id:
            name = Msg("changes.requirement_of", name=name, id=each.id)
        yield Msg("requirements.diff", name=name), Msg("requirements.met" if each.met else "requirements.not_met")
    for section in IN_DOCUMENT_ORDER:
        if result := getattr(results, section.name, None):
            yield from method_of(section).decisions(result, results.currency)
