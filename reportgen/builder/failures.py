"""Keeps one description's failure from stopping the others."""

import os
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from reportgen.language import Msg
from reportgen.problems import EnvironmentProblem, InputError, Problem

Value = TypeVar("Value")


@dataclass(frozen=True)
class Failure:
    """Why a piece of work was not done.

    `errors` are bad input; `obstacles` are faults of the machine or of reportgen.
    """

    errors: tuple[Problem, ...] = ()
    obstacles: tuple[Msg, ...] = ()


def attempt(work: Callable[[], Value], subject: str) -> Value | Failure:
    """`subject` names what is being worked on, for the message about a fault of our own."""
    try:
        return work()
    except InputError as error:
        return Failure(errors=error.problems)
    except EnvironmentProblem as error:
        return Failure(obstacles=(error.message,))
    except MemoryError:
        return Failure(obstacles=(Msg("build.out_of_memory", subject=subject),))
    except ImportError as error:
        return Failure(obstacles=(Msg("build.missing_library", reason=str(error)),))
    except BrokenPipeError:
        raise
    except OSError as error:
        return Failure(obstacles=(Msg("build.system_error", subject=subject, reason=str(error)),))
    except Exception as error:
        if os.environ.get("REPORTGEN_TRACEBACK"):
            raise
        frame = traceback.extract_tb(error.__traceback__)[-1]
        reason = f"{type(error).__name__}: {error} ({Path(frame.filename).name}:{frame.lineno})"
        return Failure(obstacles=(Msg("build.internal_error", subject=subject, reason=reason),))
