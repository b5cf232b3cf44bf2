"""The templates, styles and message catalogues, with an organisation's overrides laid over them."""

from collections.abc import Mapping
from pathlib import Path

from reportgen.line_ends import with_lf

_PACKAGE = Path(__file__).parent
# A wheel holds the folder inside the package; a checkout holds it beside the package.
TEMPLATES = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"

# The files under `--templates`, by relative POSIX path. Bytes, so that a worker needs no shared disk.
Overrides = Mapping[str, bytes]


def read_asset(name: str, overrides: Overrides) -> bytes | None:
    """The override of that name, else the product's own file, else None."""
    if name in overrides:
        return overrides[name]
    path = (TEMPLATES / name).resolve()
    return with_lf(path.read_bytes()) if path.is_relative_to(TEMPLATES.resolve()) and path.is_file() else None
