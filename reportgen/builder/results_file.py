"""results.json, and the JSON of `reportgen fit`."""

import json
import re
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from pydantic_core import to_jsonable_python

from reportgen.builder.notes import Note
from reportgen.builder.output.manifest import sources_of
from reportgen.description import inputs_of
from reportgen.methods.calculation import Results
from reportgen.methods.lives import Fitted
from reportgen.problems import Problem
from reportgen.version import __version__

FORMAT = 1


def as_dict(results: Results) -> dict[str, Any]:
    description = results.description
    problems = _warnings((*results.problems, *results.notes), Path(description.origin.path).parent)
    content = {
        "format": FORMAT,
        "provenance": {
            "generator": "reportgen",
            "version": __version__,
            "files": [asdict(source) for source in sources_of(description.origin)],
        },
        "equipment": description.equipment,
        "warnings": [each for each in problems if each["severity"] != "note"],
        "notes": [each for each in problems if each["severity"] == "note"],
        "requirements": results.requirements,
        "revision": results.revision and results.revision.as_json(),
        **results.saved_sections,
        "inputs": inputs_of(description),
    }
    plain: dict[str, Any] = to_jsonable_python(content)
    return plain


def fits_as_dict(fits: Fitted, problems: Iterable[Problem], folder: Path) -> dict[str, Any]:
    return {"format": FORMAT, **to_jsonable_python(fits), "warnings": _warnings(problems, folder)}


def _warnings(problems: Iterable[Problem], folder: Path) -> list[dict[str, Any]]:
    return [Note.of(problem).relative_to(folder).as_json() for problem in problems]


def json_text(content: object, ascii_only: bool = False) -> str:
    """The first `#` of a pair is escaped: printed in a CI job, `##[` in a name would command the runner."""
    text = json.dumps(content, ensure_ascii=ascii_only, allow_nan=False, indent=2)
    return re.sub(r"#(?=[^\w -~]*#)", r"\\u0023", text) + "\n"
