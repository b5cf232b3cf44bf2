"""Hashes of everything that an output depends on. None of them depends on a folder or a clock."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

from reportgen.assets import TEMPLATES, Overrides
from reportgen.builder.hashes import file_sha256, fingerprint, sha256

_PACKAGE = Path(__file__).parents[2]
# Those that can change a byte of the output, as their installed folders spell them.
_LIBRARIES = frozenset(
    "babel contourpy cssselect2 fonttools jinja2 lxml markupsafe matplotlib numpy pillow pydantic pydantic_core "  # noqa: SIM905
    "openpyxl pydyf python_docx pyyaml resvg_py scipy tinycss2 tinyhtml5 weasyprint".split()
)


@cache
def code_fingerprint() -> str:
    """The code itself and not its version number, which stays the same between two commits."""
    code = _files_fingerprint(_PACKAGE, _PACKAGE.rglob("*.py"))
    return fingerprint(code, sys.version_info[:2], sorted(set(_installed_libraries())))


@cache
def product_fingerprint() -> str:
    """The code with the templates that ship with it."""
    return fingerprint(code_fingerprint(), _files_fingerprint(TEMPLATES, TEMPLATES.rglob("[!.]*.*")))


def style_fingerprint(overrides: Overrides) -> str:
    """The product with an organisation's own templates."""
    return fingerprint(product_fingerprint(), sorted((name, sha256(data)) for name, data in overrides.items()))


def _files_fingerprint(root: Path, paths: Iterable[Path]) -> str:
    return fingerprint(sorted((path.relative_to(root).as_posix(), file_sha256(path)) for path in paths))


def _installed_libraries() -> Iterator[str]:
    """`name-version` from the folders' names: importlib.metadata would double the time of an idle build."""
    for folder in sys.path:
        with suppress(OSError), os.scandir(folder or ".") as entries:
            for entry in entries:
                stem, _, suffix = entry.name.lower().rpartition(".")
                if suffix in ("dist-info", "egg-info") and stem.partition("-")[0] in _LIBRARIES:
                    yield stem
