"""The kinds of array that the calculation passes around, and ties between their values."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from reportgen.methods.thresholds import TOLERANCE

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]


def levels(logarithms: Floats) -> Ints:
    """Each value's place among the distinct ones of its row, rising. 4/15 and 12/45 tie, whatever their last bits."""
    rising = np.argsort(logarithms, axis=-1)
    in_order = np.take_along_axis(logarithms, rising, axis=-1)
    steps = np.diff(in_order, axis=-1, prepend=in_order[..., :1]) > TOLERANCE
    level = np.empty_like(rising)
    np.put_along_axis(level, rising, np.cumsum(steps, axis=-1), axis=-1)
    return level
