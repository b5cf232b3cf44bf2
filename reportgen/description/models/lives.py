"""The life of one unit: a distribution with its parameters, or the observations to fit it to."""

from typing import Annotated, Literal, Self

from pydantic import Field

from reportgen.description.models.base import Hours, Measure, Model, Readout


class Records(Model):
    """Ages of `counts` units each, which had failed by then or were still running."""

    name: str
    times: tuple[float, ...]
    failed: tuple[bool, ...]
    counts: tuple[int, ...]
    # "h" in a description, where the times are converted to hours; in `reportgen fit`, as the header says or None.
    unit: str | None = None
    # The ages at which the units were last known to work. A failure lies between that age and its time.
    last_working: tuple[float, ...] | None = None
    # The ages at which observation began.
    entries: tuple[float, ...] | None = None
    # The cause of each failure; empty for a running unit and where none was recorded.
    causes: tuple[str, ...] | None = None
    # The one cause that counts as a failure, when the others have been made running units.
    mode: str | None = None

    def only(self, mode: str) -> Self:
        """With the failures of every other cause censored: at their time, or halfway between their bounds."""
        failed = tuple(cause == mode for cause in self.causes or ())
        rows = list(zip(self.last_working or self.times, self.times, failed, strict=True))
        times = tuple(time if fails else (last + time) / 2 for last, time, fails in rows)
        lasts = tuple(last if fails else (last + time) / 2 for last, time, fails in rows)
        changed = {"times": times, "failed": failed, "last_working": None if lasts == times else lasts}
        return self.model_copy(update={**changed, "causes": None, "mode": mode})


class UnitReadings(Model):
    """The readings of one unit, in the order of their times."""

    id: str
    times: tuple[float, ...]
    values: tuple[float, ...]


class Readings(Model):
    """A wear parameter, read on several units as they aged. `unit` is that of the times, as in `Records`."""

    name: str
    series: tuple[UnitReadings, ...]
    unit: str | None = None


class Life(Model):
    """A distribution with its parameters, or `records` or `readings` to fit. `mean` and `cv` are the true ones."""

    distribution: Literal["dn", "dm", "weibull", "exponential", "auto"] = Field(
        description="The life distribution. With `records` the default is `auto`, the one that fits best."
    )
    mean: Hours | None = Field(None, description="The mean life, for `dn`, `dm` and `exponential`.")
    cv: Annotated[float, Measure("number", 0.001, 10)] | None = Field(
        None, description="The coefficient of variation, for `dn` and `dm`."
    )
    scale: Hours | None = Field(None, description="The scale, for `weibull`.")
    shape: Annotated[float, Measure("number", 0.1, 1000)] | None = Field(None, description="The shape, for `weibull`.")
    records: Records | None = Field(None, description="A table of operating times to fit the distribution to.")
    readings: Readings | None = Field(None, description="A table of readings of wear, by unit and time, for a DN life.")
    limit: Readout | None = Field(None, description="The reading at which a unit has failed, for `readings`.")
    log: Literal["failures", "readings"] | None = Field(
        None, description="Fit it to the part's `failures`, or to the `readings` of its wear, in the service log."
    )
    clock: Literal["hours", "h", "km", "mi", "starts", "cycles", "calendar"] | None = Field(
        None, description="What ages a unit, for `log`. Default: the hours, or the calendar if the log has none."
    )

    @property
    def is_fitted(self) -> bool:
        return self.records is not None or self.readings is not None or self.log is not None
