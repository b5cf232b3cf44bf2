"""A log's rows, checked against the assets and the equipment, and put in order."""

import re

import numpy as np
import pandas as pd

from reportgen.description.equipment import EquipmentTree
from reportgen.description.log.fleet_log import FleetLog, date_of, day_number
from reportgen.description.log.items import items_by_event
from reportgen.description.log.meters import COLUMNS, read_meter, usual_gains
from reportgen.description.log.tracks import Flags, Floats, Track
from reportgen.description.models import Description
from reportgen.description.models.meters import Meter
from reportgen.description.reading import LoadContext, shown
from reportgen.description.tables.service_log import ServiceLog
from reportgen.language import Join, Msg
from reportgen.problems import Problem

_METERS: tuple[Meter, ...] = ("h", "km", "starts", "cycles")
# A year and a month without a row is nothing odd where the only service is yearly.
_LEAST_SILENT_DAYS = 400
_MOST_NAMED = 5


def empty_log(description: Description) -> FleetLog:
    """Of assets that have no log yet."""
    in_service = np.array([day_number(each.in_service) for each in description.assets])
    start = np.array([day_number(each.log_from or each.in_service) for each in description.assets])
    kinds = {"asset": "int64", "day": float, "position": "int64", "value": float}
    kinds |= dict.fromkeys(("event", "item", "result", "part"), "category")
    rows = pd.DataFrame({name: pd.Series(dtype=kind) for name, kind in kinds.items()})
    tracks = {meter: Track.steady(in_service, usual_gains(description, meter)) for meter in (*_METERS, "calendar")}
    return FleetLog("", rows, tracks, in_service, start, start)


def checked_log(reading: LoadContext, description: Description, source: ServiceLog) -> FleetLog:
    return _Checker(reading, description, source).log()


class _Checker:
    def __init__(self, reading: LoadContext, description: Description, source: ServiceLog) -> None:
        self._reading, self._description, self._source = reading, description, source
        self._empty = empty_log(description)

    def log(self) -> FleetLog:
        rows = self._of_known_assets(self._source.frame)
        rows = rows.take(np.lexsort((rows["date"].to_numpy(), rows["asset"].to_numpy())))
        is_blank = (rows["event"] == "meter_reset") & rows[list(COLUMNS.values())].isna().all(axis=1)
        self._reject(rows.index[is_blank], "event", Msg("log.reset_needs_reading"))
        tracks, readings = dict(self._empty.tracks), {}
        for meter in _METERS:
            tracks[meter], values = read_meter(rows, meter, tracks[meter], self._reject)
            if tracks[meter].is_read:
                readings[meter] = values
        rows = rows[["asset", "day", "event", "item", "position", "value", "result", "revision"]].assign(**readings)
        end = self._ends(rows)
        self._warn_of_silence(rows, end)
        rows, outdated = self._of_known_items(rows)
        self._check_positions(rows)
        names = [*self._source.folders, *self._source.files]
        first, empty = names[0] if names else "", self._empty
        rows = rows.drop(columns="revision")
        return FleetLog(first, rows, tracks, empty.in_service, empty.start, end, self._source.repeats, outdated)

    def _reject(self, labels: pd.Index, column: str, message: Msg) -> None:
        if len(labels):
            self._source.reject(self._reading, labels.sort_values(), column, message)

    def _of_known_assets(self, frame: pd.DataFrame) -> pd.DataFrame:
        numbers = {each.asset: number for number, each in enumerate(self._description.assets)}
        named = frame["asset"].cat
        asset = np.array([numbers.get(name, -1) for name in named.categories], np.int64)[named.codes]
        day = frame["date"].to_numpy().astype("datetime64[D]").astype(float)
        if len(unknown := frame.index[asset < 0]):
            self._reject(unknown, "asset", Msg("log.unknown_asset", asset=shown(frame["asset"][unknown[0]])))
        is_early = (asset >= 0) & (day < self._empty.in_service[asset])
        if is_early.any():
            first = self._description.assets[asset[is_early][0]]
            message = Msg("log.before_service", asset=shown(first.asset), date=first.in_service)
            self._reject(frame.index[is_early], "date", message)
        is_sound = (asset >= 0) & ~is_early
        frame = frame.assign(asset=asset, day=day)
        return frame if is_sound.all() else frame[is_sound]

    def _ends(self, rows: pd.DataFrame) -> Floats:
        last = rows["day"].max() if len(rows) else -np.inf
        ends = [
            min(
                day_number(each.log_until) if each.log_until else last,
                day_number(each.retired) if each.retired else np.inf,
            )
            for each in self._description.assets
        ]
        return np.maximum(ends, self._empty.start)

    def _warn_of_silence(self, rows: pd.DataFrame, end: Floats) -> None:
        """Years without a row would count as years without a failure."""
        asset, day = rows["asset"].to_numpy(), rows["day"].to_numpy()
        is_first = np.diff(asset, prepend=-1) > 0
        first = end.copy()
        first[asset[is_first]] = np.minimum(day[is_first], end[asset[is_first]])
        dates = np.count_nonzero(is_first | (np.diff(day, prepend=np.nan) != 0))
        # At random gaps, one fleet in 150 has an asset that is silent for so long.
        usual = (end - first).sum() / max(dates, 1) * (5 + np.log(len(end)))
        is_silent = first - self._empty.in_service > max(usual, _LEAST_SILENT_DAYS)
        assets = self._description.assets
        if silent := [int(n) for n in np.flatnonzero(is_silent) if assets[n].log_from is None]:
            names = Join(
                [*(shown(assets[n].asset) for n in silent[:_MOST_NAMED]), *["…"] * (len(silent) > _MOST_NAMED)]
            )
            since, until = assets[silent[0]].in_service, date_of(first[silent[0]])
            self._reading.warn(("assets", silent[0]), Msg("log.silent", assets=names, since=since, until=until))

    def _of_known_items(self, rows: pd.DataFrame) -> tuple[pd.DataFrame, int]:
        """With the column `part`; and how many rows of earlier revisions were left out."""
        known = items_by_event(self._description)
        events, items = rows["event"].cat, rows["item"].cat
        parts = sorted({part for each in known.values() for part in each.values() if part})
        numbers = {part: number for number, part in enumerate(parts)}
        # By event and item: the part's number, -1 for none, and -2 for an unknown item.
        table = np.full((len(events.categories), len(items.categories)), -1)
        for place, event in enumerate(events.categories):
            if (names := known.get(event)) is not None:
                table[place] = [
                    numbers.get(names[item] or "", -1) if item in names else -2 for item in items.categories
                ]
        codes = table[events.codes, items.codes]
        is_unknown = codes == -2
        is_outdated = is_unknown & self._is_earlier(rows["revision"])
        wrong = rows[is_unknown & ~is_outdated].sort_index()
        for event, group in wrong.groupby("event", observed=True):
            kind = "part" if event in ("failure", "replacement") else event
            self._reject(group.index, "item", Msg(f"log.unknown_{kind}", item=shown(group["item"].iloc[0])))
        if len(old := rows.index[is_outdated]):
            message = Msg("log.outdated", item=shown(rows["item"][old.min()]), count=len(old))
            self._reading.problems.append(Problem("note", message, ("log",), self._source.place(old.min(), "item")))
        codes[(rows["result"] == "skipped").to_numpy() | is_unknown] = -1
        rows = rows.assign(part=pd.Categorical.from_codes(codes, pd.Index(parts, dtype=object)))
        return rows[~is_unknown] if is_unknown.any() else rows, len(old)

    def _is_earlier(self, revisions: "pd.Series[str]") -> Flags:
        def rank(revision: str) -> list[tuple[int, int, str]]:
            pieces = re.findall(r"[0-9]+|[^\W0-9]+", revision.casefold())
            return [(each.isdigit(), len(each.lstrip("0")), each.lstrip("0")) for each in pieces]

        now = rank(self._description.document.revision or "")
        found = [bool(each) and rank(each) < now for each in revisions.cat.categories]
        return np.asarray(np.array(found, bool)[revisions.cat.codes])

    def _check_positions(self, rows: pd.DataFrame) -> None:
        parts = EquipmentTree(self._description).parts
        for id, own in rows[rows["part"].notna()].groupby("part", observed=True):
            if (part := parts.get(str(id))) is None:
                continue
            message = Msg("log.no_such_position", part=shown(part.id), count=part.count)
            self._reject(own.index[own["position"] > part.count], "position", message)
            if part.count > 1 and part.life and part.life.log:
                matters = own["event"] != "reading"
                if part.life.log == "readings":
                    matters |= own["value"].notna()
                message = Msg("log.needs_position", part=shown(part.id), count=part.count)
                self._reject(own.index[matters & (own["position"] == 0)], "position", message)
