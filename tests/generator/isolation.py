"""Fault isolation: on the parts, on a list of its own, or from a matrix."""

from tests.generator.steps import repair_people, step, steps


def add(draft):
    ways = [_listed, _listed, _matrix, *[_on_parts] * 6 * draft.has("subsystems")]
    draft.content["isolation"] = draft.pick(*ways)(draft)


def _on_parts(draft):
    ids = draft.ids("subsystems")
    timed = [part["id"] for part in draft.items("parts") if "check_time" in part]
    symptoms = [_symptom(draft, faults=draft.some(ids))]
    if len(timed) > 1:
        symptoms.append(_symptom(draft, chain=draft.some(timed, 2, 5)))
    return draft.optional(symptoms=draft.some(symptoms)) | draft.optional(0.2, checks=_checks(draft, ids))


def _listed(draft):
    weighed_by, is_chain = draft.pick(None, "weight", "failure_rate"), draft.flag()
    faults = draft.several(lambda: _fault(draft, weighed_by, is_chain), 7)
    ids = [fault["id"] for fault in faults]
    symptom = _symptom(draft, **{"chain" if is_chain else "faults": draft.some(ids, 1, 5)})
    checks = {} if is_chain else {"checks": _checks(draft, ids)}
    return {"faults": faults, **checks, **draft.optional(0.3, symptoms=[symptom])}


def _matrix(draft):
    rows = [[f"fault {n}", draft.whole(1, 50), *(draft.pick("x", "") for _ in range(2)), "x"] for n in range(4)]
    return {"matrix": draft.table([["Fault", "Weight", "T1 (2 min)", "T2 (5 min)", "T3 (1 min)"], *rows])}


def _fault(draft, weighed_by, is_chain):
    weights = {"weight": draft.cost(), "failure_rate": draft.rate()}
    return {
        **draft.named("fault"),
        **({weighed_by: weights[weighed_by]} if weighed_by else {}),
        **({"check_time": draft.minutes(), **draft.optional(test=step(draft))} if is_chain else {}),
        **draft.optional(remedy=draft.text(), part_number=draft.word(), repair_time=draft.minutes()),
        **repair_people(draft),
    }


def _checks(draft, faults):
    def check():
        detects = draft.some(faults, 1, 4)
        return {**draft.named("test"), "time": draft.minutes(), "detects": detects, **draft.optional(test=step(draft))}

    return draft.several(check, 5)


def _symptom(draft, **causes):
    return draft.named("symptom") | causes | draft.optional(0.3, steps=steps(draft))
