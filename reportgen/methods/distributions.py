"""The laws of an element's life. Times are positive, in any one unit; tails are worked in logarithms."""

import math
from dataclasses import dataclass, replace
from typing import ClassVar, Literal, Self, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from reportgen.description.models import Life
from reportgen.methods.special import special

Floats: TypeAlias = NDArray[np.float64]
Size: TypeAlias = int | tuple[int, ...]
LawName = Literal["dn", "dm", "weibull", "exponential"]

DM_CV_LIMIT = math.sqrt(5)
_LOG_SQRT_TAU = math.log(math.tau) / 2


@dataclass(frozen=True)
class DN:
    """The inverse Gaussian law with shape mean/cv²: the time at which random wear first reaches its limit."""

    name: ClassVar[LawName] = "dn"
    mean: float
    cv: float

    def log_pdf(self, times: ArrayLike) -> Floats:
        x = _floats(times) / self.mean
        score = (x - 1) / (self.cv * np.sqrt(x))
        return _floats(-(score**2) / 2 - 1.5 * np.log(x) - math.log(self.mean) - math.log(self.cv) - _LOG_SQRT_TAU)

    def log_sf(self, times: ArrayLike) -> Floats:
        """Φ(−a) − exp(2/cv²)·Φ(−b), with the factor that overflows taken into the scaled error function."""
        erfcx = special("erfcx")
        x = _floats(times) / self.mean
        with np.errstate(all="ignore"):
            width = self.cv * np.sqrt(2 * x)
            a, b = (x - 1) / width, (x + 1) / width
            early = np.log1p(-np.exp(-(a**2)) * (erfcx(-a) + erfcx(b)) / 2)
            # Where a and b nearly coincide, their difference is all rounding: use the slope between them.
            gap, middle = 2 / width, x / width
            close = gap < 1e-5 * np.maximum(1, middle)
            difference = np.where(close, gap * _erfcx_fall(middle), erfcx(a) - erfcx(b))
            return np.where((a < 0) & ~close, early, np.log(difference / 2) - a**2)

    def log_cdf(self, times: ArrayLike) -> Floats:
        """Φ(a) + exp(2/cv²)·Φ(−b), with a, b = (t/mean ∓ 1)/(cv·√(t/mean)); it keeps its digits in the early tail."""
        erfcx = special("erfcx")
        x = _floats(times) / self.mean
        with np.errstate(all="ignore"):
            width = self.cv * np.sqrt(2 * x)
            a, b = (x - 1) / width, (x + 1) / width
            early = np.log((erfcx(-a) + erfcx(b)) / 2) - a**2
            return np.where(a < 0, early, np.log(-np.expm1(self.log_sf(times))))

    def draw(self, rng: np.random.Generator, size: Size) -> Floats:
        lives = inverse_gaussian(rng, self.cv**2, size)
        lives *= self.mean
        return lives


@dataclass(frozen=True)
class DM:
    """The Birnbaum–Saunders law, by its true mean and coefficient of variation, which is below √5."""

    name: ClassVar[LawName] = "dm"
    mean: float
    cv: float

    @classmethod
    def from_median(cls, median: float, shape: float) -> Self:
        """From the textbook parameters: F(t) = Φ((√(t/median) − √(median/t))/shape)."""
        stretch = 1 + shape**2 / 2
        return cls(median * stretch, shape * math.sqrt(1 + 1.25 * shape**2) / stretch)

    @property
    def shape(self) -> float:
        square = self.cv**2
        root = math.sqrt(1 + 3 * square)
        # Two forms of one root of a quadratic, each free of cancellation on its side.
        if square < 1:
            return self.cv * math.sqrt(2 / (1 - square + root))
        return math.sqrt(2 * (square - 1 + root) / ((DM_CV_LIMIT - self.cv) * (DM_CV_LIMIT + self.cv)))

    @property
    def median(self) -> float:
        return self.mean / (1 + self.shape**2 / 2)

    def log_pdf(self, times: ArrayLike) -> Floats:
        x = _floats(times) / self.median
        constant = math.log(2 * self.shape) + math.log(self.median) + _LOG_SQRT_TAU
        return _floats(-(self._score(x) ** 2) / 2 + np.log1p(x) - 1.5 * np.log(x) - constant)

    def log_sf(self, times: ArrayLike) -> Floats:
        with np.errstate(divide="ignore"):
            return _floats(special("log_ndtr")(-self._score(_floats(times) / self.median)))

    def draw(self, rng: np.random.Generator, size: Size) -> Floats:
        return _floats(self.median * np.exp(2 * np.arcsinh(rng.standard_normal(size) * (self.shape / 2))))

    def _score(self, x: Floats) -> Floats:
        return (x - 1) / (self.shape * np.sqrt(x))


@dataclass(frozen=True)
class Weibull:
    name: ClassVar[LawName] = "weibull"
    scale: float
    shape: float

    @property
    def mean(self) -> float:
        """Infinite when it passes the largest float, as it does for a shape below about 0.006."""
        with np.errstate(over="ignore"):
            return float(self.scale * np.exp(math.lgamma(1 + 1 / self.shape)))

    @property
    def cv(self) -> float:
        step = 1 / self.shape
        if step < 1e-4:
            # The series of the logarithm below; 1.2020569 is ζ(3).
            return step * math.sqrt(math.pi**2 / 6 - 2 * 1.2020569 * step)
        with np.errstate(over="ignore"):
            return float(np.sqrt(np.expm1(math.lgamma(1 + 2 * step) - 2 * math.lgamma(1 + step))))

    def log_pdf(self, times: ArrayLike) -> Floats:
        log_x = np.log(_floats(times)) - math.log(self.scale)
        return _floats(math.log(self.shape) - math.log(self.scale) + (self.shape - 1) * log_x + self.log_sf(times))

    def log_sf(self, times: ArrayLike) -> Floats:
        with np.errstate(over="ignore"):
            return -((_floats(times) / self.scale) ** self.shape)

    def draw(self, rng: np.random.Generator, size: Size) -> Floats:
        with np.errstate(over="ignore"):
            return self.scale * rng.standard_exponential(size) ** (1 / self.shape)


@dataclass(frozen=True)
class Exponential:
    name: ClassVar[LawName] = "exponential"
    mean: float

    @property
    def cv(self) -> float:
        return 1.0

    def log_pdf(self, times: ArrayLike) -> Floats:
        return self.log_sf(times) - math.log(self.mean)

    def log_sf(self, times: ArrayLike) -> Floats:
        return -_floats(times) / self.mean

    def draw(self, rng: np.random.Generator, size: Size) -> Floats:
        return self.mean * rng.standard_exponential(size)


Distribution: TypeAlias = DN | DM | Weibull | Exponential


def law_of(life: Life) -> Distribution:
    """The law of a life whose parameters are given; records have to be fitted first."""
    match life:
        case Life(distribution="dn", mean=float(mean), cv=float(cv)):
            return DN(mean, cv)
        case Life(distribution="dm", mean=float(mean), cv=float(cv)):
            return DM(mean, cv)
        case Life(distribution="weibull", scale=float(scale), shape=float(shape)):
            return Weibull(scale, shape)
        case Life(distribution="exponential", mean=float(mean)):
            return Exponential(mean)
    raise ValueError(f"this {life.distribution} life has no parameters")


def inverse_gaussian(rng: np.random.Generator, variance: float | Floats, size: Size) -> Floats:
    """Draws of mean 1, by the two roots of Michael, Schucany and Haas.

    The smaller root is taken as the reciprocal of the larger, so it keeps its digits at any variance.
    Rows of variances share the `size` random numbers.
    """
    half = np.square(rng.standard_normal(size)) * (variance / 2)
    root = half + 2
    root *= half
    np.sqrt(root, out=root)
    root += half
    root += 1
    larger = np.multiply(root + 1, rng.random(size), out=half) < 1
    return np.where(larger, root, np.reciprocal(root, out=half))


def stretched(law: Distribution, factor: float) -> Distribution:
    """The same life on a clock that runs so many times as fast."""
    return replace(law, scale=law.scale * factor) if isinstance(law, Weibull) else replace(law, mean=law.mean * factor)


def _floats(values: ArrayLike) -> Floats:
    return np.asarray(values, dtype=np.float64)


def _erfcx_fall(x: Floats) -> Floats:
    """Minus the derivative of erfcx; far out, by its asymptotic series."""
    erfcx = special("erfcx")
    far = (1 - 1.5 / x**2 + 3.75 / x**4) / (math.sqrt(math.pi) * x**2)
    return np.where(x > 100, far, 2 / math.sqrt(math.pi) - 2 * x * erfcx(x))
