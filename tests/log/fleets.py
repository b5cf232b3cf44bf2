"""Fleets for the tests of the log: typed out, or drawn unit by unit from known lives. All data are illustrative."""

import math
from datetime import date, timedelta

import numpy as np

HEADER = "asset,date,hours,event,item,position,value,result\n"
ONE = "assets: [{asset: A, in_service: 2026-01-01}]\n"
START = date(2020, 1, 1)


def save(folder, text, log=None, header=HEADER):
    """`log` holds the rows, with any white space between them."""
    if log is not None:
        (folder / "log.csv").write_text(header + "\n".join(log.split()) + "\n", encoding="utf-8")
    path = folder / "d.yaml"
    path.write_text(text + "\nlog: log.csv\n" * (log is not None), encoding="utf-8")
    return path


def drawn_failures(seed, draw_life, assets=30, days=1500, units=2, overhaul_days=None, log_from=0):
    """The assets' list, the log's rows, and the true (age, failed) of every life that began within the log."""
    rng = np.random.default_rng(seed)
    listed, rows, lives = [], [], []
    for number in range(assets):
        name, pace = f"G{number}", int(rng.integers(4, 17))
        listed.append({"asset": name, "in_service": str(START), "log_from": str(START + timedelta(log_from))})
        overhauls = list(range(overhaul_days, days, overhaul_days)) if overhaul_days else []
        events = [(day, pace * day, "service", "overhaul", "") for day in overhauls]
        for position in range(1, units + 1):
            new = 0
            for stop in (*(pace * day for day in overhauls), pace * days):
                # No unit fails on the day of an overhaul or of its fitting, when a log cannot tell the order.
                while (end := round(new + draw_life(rng), 1)) < stop - pace:
                    if math.ceil(end / pace) > math.ceil(new / pace):
                        events.append((math.ceil(end / pace), end, "failure", "belt", position))
                        lives += [(end - new, True)] * (math.ceil(new / pace) >= log_from)
                        new = end
                lives += [(stop - new, False)] * (math.ceil(new / pace) >= log_from)
                new = stop
        for day, hours, event, item, position in [*events, (days, pace * days, "meter", "", "")]:
            if day >= log_from:
                rows.append(f"{name},{START + timedelta(day)},{hours},{event},{item},{position},,")
    rng.shuffle(rows)
    return listed, " ".join(rows), lives


def drawn_wear(seed, mean_h, cv, assets=40):
    """Wiener wear from 2 towards 7, read every 400 h; each unit is replaced after its sixth reading."""
    rng, rows = np.random.default_rng(seed), []
    for number in range(assets):
        wear = 0
        for visit in range(1, 19):
            wear += rng.normal(400 / mean_h, cv * math.sqrt(400 / mean_h))
            head = f"G{number},{START + timedelta(50 * visit)},{400 * visit}"
            rows.append(f"{head},reading,belt,,{2 + 5 * wear:.4f},")
            if visit % 6 == 0:
                rows.append(f"{head},replacement,belt,,,")
                wear = 0
    return [{"asset": f"G{number}", "in_service": str(START)} for number in range(assets)], " ".join(rows)
