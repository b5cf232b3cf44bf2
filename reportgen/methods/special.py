"""SciPy's compiled special functions, without the import of `scipy.special`, which takes longer than a small study."""

import sys
from contextlib import suppress
from functools import cache
from importlib import import_module
from importlib.machinery import PathFinder
from importlib.util import find_spec, module_from_spec
from pathlib import Path

import numpy as np

_COMPILED = "scipy.special._special_ufuncs"


@cache
def special(name: str) -> np.ufunc:
    """The function of this name. Where SciPy keeps it elsewhere, it is imported in the usual way."""
    function: np.ufunc | None = None
    if "scipy.special" not in sys.modules and (scipy := find_spec("scipy")) and scipy.origin:
        spec = PathFinder.find_spec(_COMPILED, [str(Path(scipy.origin).with_name("special"))])
        with suppress(ImportError):
            if spec and spec.loader:
                spec.loader.exec_module(module := module_from_spec(spec))
                function = getattr(module, name, None)
    return function or getattr(import_module("scipy.special"), name)
