"""Problems as GitHub Actions shows them beside the lines of a pull request."""

import os
from pathlib import Path

from reportgen.builder.notes import Note
from reportgen.language import Language

_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def under_github_actions() -> bool:
    return os.environ.get("GITHUB_ACTIONS") == "true"


def annotation(note: Note, language: Language) -> str:
    """The workflow command for a note, without the `::` that sets it off."""
    properties: dict[str, object] = {}
    text = ": ".join(filter(None, (note.field_name, language.plain(note.remark))))
    if note.place:
        properties["file"] = _from_repository_root(note.place.file)
        if note.place.sheet is None:
            properties |= {"line": note.place.line, "col": note.place.column}
        else:
            text = f"{note.place}: {text}"
    listed = ",".join(f"{name}={str(value).translate(_IN_PROPERTY)}" for name, value in properties.items() if value)
    command = "error" if note.severity == "error" else "warning" if note.fails_strict else "notice"
    return f"{command}{' ' if listed else ''}{listed}::{text.translate(_IN_MESSAGE)}"


def _from_repository_root(file: str) -> str:
    path, root = Path(file).resolve(), Path(os.environ.get("GITHUB_WORKSPACE", ".")).resolve()
    return (path.relative_to(root) if path.is_relative_to(root) else Path(file)).as_posix()
