"""The questions about a fleet, each with its group of keys."""


def add(draft):
    size = draft.whole(1, 2000)
    sample, good = draft.whole(1, size), draft.share(0, 0.5)
    risks = {"false_alarm_risk": draft.share(), "miss_risk": draft.share()}
    required = {"required_availability": draft.share()}
    questions = [
        {"monitored": draft.whole(0, size)},
        {"mtbf": draft.hours(10, 10_000), "restore_time": draft.hours(1, 100), **required},
        {"sample": sample, "accept": draft.whole(0, sample), "faulty_share": draft.share(0, 1)},
        {"sample": sample, "found_faulty": draft.whole(0, sample), **draft.optional(confidence=draft.share(0.5))},
        {"plan": {"good_share": good, "bad_share": draft.share(good + 0.01, 1), **risks}},
        *[required] * ("availability" in draft.content),
    ]
    chosen = draft.some(questions, 1, 1 if draft.is_minimal else 4)
    draft.content["fleet"] = {"size": size} | {key: value for group in chosen for key, value in group.items()}
