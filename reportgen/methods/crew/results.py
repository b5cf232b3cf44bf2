"""The crew calculation's results. The field names are the keys of results.json."""

from dataclasses import dataclass
from typing import Literal

from reportgen.methods.crew.chart_results import ChartTiming, CrewChart, OneFault

Kind = Literal["independent", "joint", "zone"]
Limit = Literal["people", "restore_time", "cost", "deviation", "deviation_max"]
Numbering = Literal["absolute", "fixed_base", "moving_base", "walk"]
InputName = Literal["check_time", "repair_time", "misreading", "damage", "hourly_rate"]


@dataclass(frozen=True)
class Level:
    """The leaves at one depth. `published_span` is the paper's Σh for such a leaf; None when it is too large."""

    depth: int
    leaves: int
    distance_sum: int
    distance_max: int
    published_span: int | None


@dataclass(frozen=True)
class SearchTree:
    """The tree over all the elements, one zone or one group. The sums run over its leaves.

    `levels` is empty for a tree with very many depths. A published figure is None when it is too large to hold.
    """

    elements: int
    readings_per_check: int
    levels: tuple[Level, ...]
    depth_sum: int
    correct_sum: float
    deviation_sum: float
    deviation_max: float
    worst_depth: int
    worst_distance: int
    published_sum: float | None
    published_max_sum: float | None


@dataclass(frozen=True)
class Grouping:
    """The terms of the formulas for several defects; each kind of search has its own."""

    groups: float
    groups_per_defect: float | None = None
    splitting_checks: float | None = None
    zone_checks: float | None = None
    rounds_per_defect: float | None = None


@dataclass(frozen=True)
class Breach:
    limit: Limit
    value: float
    allowed: float
    excess: float


@dataclass(frozen=True)
class Option:
    """`grouping` is None when the search is for one defect; `cost` and `hourly_rate`, when there are no rates.

    An option is timed either on a `tree` of equal elements or on the equipment's `charts`, of which only chains have
    a deviation. When several defects lie in zones that do not divide among the crew, the restore time is
    `whole_zones_time_min`, that of the specialist who has the most, and the paper's is `even_share_time_min`.
    """

    kind: Kind
    size: int
    checks: float
    elapsed_checks: float
    correct_diagnosis: float
    search_time_min: float
    repair_time_min: float
    restore_time_min: float
    labour_h: float
    hourly_rate: float | None
    cost: float | None
    deviation: float | None
    deviation_max: float | None
    feasible: bool
    breaches: tuple[Breach, ...]
    whole_zones_time_min: float | None = None
    even_share_time_min: float | None = None
    published_deviation: float | None = None
    published_deviation_max: float | None = None
    tree: SearchTree | None = None
    grouping: Grouping | None = None
    charts: tuple[ChartTiming, ...] = ()
    applicable: Literal[True] = True


@dataclass(frozen=True)
class InapplicableOption:
    """An option that has no figures: it needs more groups than there are elements, or it almost never ends right."""

    kind: Kind
    size: int
    reason: Literal["too_many_groups", "no_diagnosis"]
    groups: float | None = None
    checks: None = None
    correct_diagnosis: None = None
    restore_time_min: None = None
    labour_h: None = None
    cost: None = None
    deviation: None = None
    deviation_max: None = None
    feasible: Literal[False] = False
    applicable: Literal[False] = False


@dataclass(frozen=True)
class CrewChoice:
    kind: Kind
    size: int


@dataclass(frozen=True)
class Loss:
    """Why a feasible option lost: the first measure in which it is worse, and by how much. `tie`: in none."""

    option: CrewChoice
    measure: Literal["cost", "labour", "restore_time", "size", "tie"]
    margin: float


@dataclass(frozen=True)
class DamageCurve:
    option: CrewChoice
    damage: tuple[float, ...]
    restore_time_min: tuple[float, ...]


@dataclass(frozen=True)
class RoundOutcome:
    """Where an outcome leads. It leaves the elements `first` to `last`; one is the answer, more go on to `step`."""

    first: int
    last: int
    step: int | None


@dataclass(frozen=True)
class Round:
    """One step. The output of each branch's last element is probed, but for the last branch's.

    The first branch whose output is wrong is taken, or else the last. A branch past the end of a zone, with
    `zone_sound`, stands for the outcome that the zone has no defect.
    """

    number: int
    branches: tuple[RoundOutcome, ...]
    zone_sound: bool = False


@dataclass(frozen=True)
class Stretch:
    """The elements `first` to `last`, searched in pieces of `piece` elements, each from `step`.

    `step` is None for a piece of one element, and in a walk.
    """

    first: int
    last: int
    piece: int
    step: int | None
    zone: int | None = None
    specialist: int | None = None


@dataclass(frozen=True)
class CrewProcedure:
    """How the elements in `steps` are numbered.

    `absolute`: from the start of the equipment. `fixed_base`: from the element before the piece. `moving_base`: the
    same, but the base moves to the element before each branch taken. `walk`: no steps; outputs are probed in order.
    """

    option: CrewChoice
    numbering: Numbering
    grouped: bool
    stretches: tuple[Stretch, ...]
    steps: tuple[Round, ...]


@dataclass(frozen=True)
class Share:
    """The share of the trials that an option won. None stands for no option being feasible."""

    option: CrewChoice | None
    share: float


@dataclass(frozen=True)
class CrewInfluence:
    """One input moved alone to both ends of its range. `turning_change` is the relative change that alters the choice.

    `specialist` says whose hourly rate it is, when they differ.
    """

    input: InputName
    specialist: int | None
    least_time_min: float
    most_time_min: float
    turning_change: float | None
    turns_to: CrewChoice | None


@dataclass(frozen=True)
class CrewSensitivity:
    """`firmness` is the share of trials with the same decision. `rivals` and `influences` come strongest first."""

    uncertainty: float
    trials: int
    seed: int
    firmness: float
    rivals: tuple[Share, ...]
    influences: tuple[CrewInfluence, ...]


@dataclass(frozen=True)
class CrewResult:
    """`nearest` is given only when nothing is `recommended`; the procedure and sensitivity are then its own.

    A crew that lists its `elements` follows the `procedure`, and any other the `charts`. For those, the number of
    elements and the two mean times are of the charts' faults, and `trial_time_min` is the mean time that a repair
    loses on the wrong remedies of faults that no check tells apart; the restore times leave it out.
    """

    elements: int
    check_time_min: float
    repair_time_min: float
    defects: float
    misreading: float
    objective: Literal["cost", "labour", "restore_time"]
    options: tuple[Option | InapplicableOption, ...]
    recommended: Option | None
    nearest: Option | None
    losses: tuple[Loss, ...]
    damage_curves: tuple[DamageCurve, ...]
    procedure: CrewProcedure | None
    sensitivity: CrewSensitivity | None
    charts: tuple[CrewChart, ...]
    trial_time_min: float
    one_fault: OneFault | None
    # When the elements are the units of the isolation chain: the restore time of one specialist on its chart, and
    # whether that chart is followed in place of the `procedure`, which for the same person would only be slower.
    chain_time_min: float | None
    follows_chain: bool

    @property
    def shown(self) -> Option | None:
        return self.recommended or self.nearest
