"""Results kept for the life of the process, so that the next edition or the next build repeats no work."""

import hashlib
import pickle
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


def remembered(most: int) -> Callable[[Callable[_Arguments, _Result]], Callable[_Arguments, _Result]]:
    """As `lru_cache`, for arguments that hold lists and arrays: they are compared by their pickled bytes."""

    def decorate(function: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
        known: dict[bytes, _Result] = {}

        @wraps(function)
        def recall(*args: _Arguments.args, **kwargs: _Arguments.kwargs) -> _Result:
            key = hashlib.sha256(pickle.dumps((args, kwargs))).digest()
            result = known.pop(key) if key in known else function(*args, **kwargs)
            known[key] = result
            if len(known) > most:
                known.pop(next(iter(known)), None)
            return result

        return recall

    return decorate
