"""What is remembered about one equipment type between builds.

It is enough to tell that the outputs are current, to repeat the warnings and to write the index, all without reading
the description. It holds no path and no time, so a cached output folder serves any checkout.
"""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reportgen.builder.hashes import file_sha256, fingerprint, sha256
from reportgen.builder.notes import Note
from reportgen.language import Text

if TYPE_CHECKING:
    from reportgen.description.models import Origin


@dataclass(frozen=True)
class SourceRecord:
    """A file of the description, named from its folder. A file that is named but missing has no size or hash.

    The name of a folder of logs ends in a slash, and its hash is of its files' names.
    """

    name: str
    size: int | None = None
    sha256: str | None = None

    def is_in(self, folder: Path) -> bool:
        """Whether the folder holds this content, or still lacks the file that was missing."""
        path = folder / self.name
        if self.name.endswith("/"):
            return _listing(path) == self.sha256
        try:
            size = path.stat().st_size
        except (OSError, ValueError):
            return self.size is None
        # The size is of text with LF line ends. This spares reading a file that is too short or far too long.
        return self.size is not None and self.size <= size <= 3 * self.size and file_sha256(path) == self.sha256


def sources_of(origin: Origin) -> tuple[SourceRecord, ...]:
    present = (SourceRecord(file.name, len(file.data), sha256(file.data)) for file in origin.files)
    folders = (SourceRecord(f"{name}/", 0, _listing(Path(origin.path).parent / name)) for name in origin.folders)
    return (*present, *map(SourceRecord, origin.missing), *folders)


def _listing(folder: Path) -> str | None:
    """A spreadsheet keeps a hidden file, or one that begins with `~$`, beside each that is open."""
    try:
        return fingerprint(sorted(file.name for file in folder.iterdir() if not file.name.startswith((".", "~$"))))
    except (OSError, ValueError):
        return None


@dataclass(frozen=True)
class Output:
    """The record of one file that a build wrote.

    `made_from` is the fingerprint of the sources, which tells a file left from an earlier description.
    """

    sha256: str
    made_from: str


@dataclass(frozen=True)
class Summary:
    """The type's entry in the index. A headline is a question and its answer."""

    name: Text
    designation: Text
    revision: str
    date: Text
    illustrative: bool
    headlines: tuple[tuple[Text, Text], ...]

    @classmethod
    def from_json(cls, saved: dict[str, Any]) -> Summary:
        headlines = tuple((Text(**question), Text(**answer)) for question, answer in saved["headlines"])
        name, designation, date = (Text(**saved[key]) for key in ("name", "designation", "date"))
        return cls(name, designation, saved["revision"], date, saved["illustrative"], headlines)


@dataclass(frozen=True)
class Manifest:
    """The record of one type's last build.

    `recipe` covers the product, templates and options; it is empty after a build that left an output out.
    `simulation` covers the numbers behind each result in results.json that can be used again. `names` are the files
    that the recipe makes of these sources; `outputs` also holds those that other builds left.
    """

    id: str
    sources: tuple[SourceRecord, ...]
    recipe: str
    simulation: str
    outputs: Mapping[str, Output]
    notes: tuple[Note, ...]
    summary: Summary
    names: tuple[str, ...]

    @property
    def outdated(self) -> list[str]:
        """Outputs of an earlier description that later builds did not ask for."""
        current = fingerprint(self.sources)
        return sorted(name for name, output in self.outputs.items() if output.made_from != current)

    def to_bytes(self) -> bytes:
        content = asdict(self) | {"notes": [note.as_json() for note in self.notes]}
        return json.dumps(content, indent=1, sort_keys=True).encode()

    @classmethod
    def read(cls, path: Path) -> Manifest | None:
        """None when it is missing or damaged, which only costs a rebuild."""
        try:
            saved = json.loads(path.read_bytes())
            description, *named = (SourceRecord(**source) for source in saved["sources"])
            return cls(
                saved["id"],
                (description, *named),
                saved["recipe"],
                saved["simulation"],
                {name: Output(**output) for name, output in saved["outputs"].items()},
                tuple(map(Note.from_json, saved["notes"])),
                Summary.from_json(saved["summary"]),
                tuple(saved.get("names", ())),
            )
        except (OSError, ValueError, LookupError, TypeError, AttributeError):
            return None
