"""results.json, and the JSON of `reportgen fit`."""

import json
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from pydantic_core import to_jsonable_python

from reportgen import __version__
from reportgen.builder.manifest import sources_of
from reportgen.builder.notes import Note
from reportgen.description import inputs_of
from reportgen.methods.calculation import Results
from reportgen.methods.lives import LifeFits
from reportgen.problems import Problem

FORMAT = 1
_SECTIONS = ("sequence", "crew", "isolation", "lives", "policy", "fleet")


def as_dict(results: Results) -> dict[str, Any]:
    description = results.description
    folder = Path(description.origin.path).parent
    content = {
        "format": FORMAT,
        "provenance": {
            "generator": "reportgen",
            "version": __version__,
            "files": [asdict(source) for source in sources_of(description.origin)],
        },
        "equipment": description.equipment,
        "warnings": [Note.of(problem).relative_to(folder) for problem in results.problems],
        **{section: result for section in _SECTIONS if (result := getattr(results, section))},
        "inputs": inputs_of(description),
    }
    plain: dict[str, Any] = to_jsonable_python(content)
    return plain


def fits_as_dict(fits: LifeFits, problems: Iterable[Problem], folder: Path) -> dict[str, Any]:
    warnings = [Note.of(problem).relative_to(folder) for problem in problems]
    return {"format": FORMAT, **to_jsonable_python(fits), "warnings": to_jsonable_python(warnings)}


def json_text(content: object, ascii_only: bool = False) -> str:
    return json.dumps(content, ensure_ascii=ascii_only, allow_nan=False, indent=2) + "\n"
