"""The readings of a part's wear, sorted into the paths of its units."""

import numpy as np
import pandas as pd

from reportgen.description.equipment import TreePart
from reportgen.description.log.tracks import pair
from reportgen.description.models.meters import Meter
from reportgen.methods.log.history import RUNNING, ServiceHistory

# A reading is of a restored unit when its wear is less than half of the last one's, and less by this much.
_FALL = 0.4
# On the day of a replacement, wear that is below half of the last reading's, or of this, is the new unit's.
_SLIGHT = 0.2


def wear_paths(history: ServiceHistory, part: TreePart, meter: Meter) -> pd.DataFrame:
    """A row for each reading: its `asset`, `position`, `day`, `value`, `wear` from 0 to 1, and the meter it was `at`.

    Those of one unit's life share a `path`, and have its `age` where that `is_known`. A path `is_current` if the unit
    is still fitted.
    """
    assert part.parameter
    rows = history.log.events(part.id, "reading")
    rows = rows.assign(position=1) if part.count == 1 else rows
    rows = rows[rows["value"].notna() & (rows["position"] > 0) & history.are_told_apart(part)]
    rows = rows.sort_values(["asset", "position"], kind="stable")
    lives = history.stretches(part, meter)

    def keys(frame: pd.DataFrame, day: str) -> np.ndarray:
        return pair((frame["asset"] * (part.count + 1) + frame["position"]).to_numpy(), frame[day].to_numpy())

    day, at, value = rows["day"].to_numpy(), history.log.reading(rows, meter), rows["value"].to_numpy()
    wear = (value - part.parameter.nominal) / (part.parameter.limit - part.parameter.nominal)
    life = np.searchsorted(keys(lives, "last_day"), keys(rows, "day"))
    is_running = (lives["outcome"] == RUNNING).to_numpy()
    before = np.where(np.diff(life, prepend=-1) == 0, np.roll(wear, 1), 0)
    is_new = ~is_running[life] & (day == lives["last_day"].to_numpy()[life]) & (wear < np.maximum(before, _SLIGHT) / 2)
    life = life + pd.Series(is_new).groupby(life).cummax().to_numpy(bool)

    goes_on, before = np.diff(life, prepend=-1) == 0, np.roll(wear, 1)
    fell = goes_on & (before - wear > _FALL) & (wear < before / 2)
    begins = ~goes_on | fell
    path = np.cumsum(begins) - 1
    # A unit that was restored at the visit is new from that reading; one restored between visits has no known age.
    is_known = np.where(fell, day == np.roll(day, 1), lives["is_known"].to_numpy()[life])[begins][path]
    age = np.maximum(at - np.where(fell, at, lives["first"].to_numpy()[life])[begins][path], 0)
    is_last = path == pd.Series(path).groupby(life).transform("max").to_numpy()
    found = rows[["asset", "position", "day", "value"]].assign(
        wear=wear, at=at, path=path, age=age, is_known=is_known, is_current=is_last & is_running[life]
    )
    return found.drop_duplicates(["path", "age"], keep="last")
