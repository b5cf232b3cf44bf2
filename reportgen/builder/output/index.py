"""index.html: every type that has been built into the output folder, by this build or an earlier one."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from reportgen.assets import Overrides
from reportgen.builder.notes import Note
from reportgen.builder.options import EDITIONS, INDEX_NAME, RESULTS_NAME
from reportgen.builder.output.folder import OutputFolder
from reportgen.builder.output.manifest import Manifest, Summary
from reportgen.language import LANGUAGES, Language, Msg, Phrase
from reportgen.problems import Problem
from reportgen.render.formats import FORMATS, Volume


@dataclass(frozen=True)
class FileLink:
    """A link of the index to one file. `format` is the file's suffix."""

    edition: str
    volume: Volume
    format: str
    address: str
    outdated: bool

    @property
    def is_card(self) -> bool:
        """For an organisation's own index.html."""
        return self.volume == "card"


@dataclass(frozen=True)
class IndexEntry:
    """One equipment type in the index."""

    id: str
    summary: Summary
    unmet: tuple[Note, ...]
    warnings: tuple[Note, ...]
    links: tuple[FileLink, ...]
    results_address: str | None


def index_entries(folder: OutputFolder, promised: Collection[Path] = ()) -> list[IndexEntry]:
    """A type whose files have all been deleted is left out. The `promised` files count as being there."""
    entries = (_entry(manifest, folder, promised) for manifest in folder.manifests())
    listed = (entry for entry in entries if entry.links or entry.results_address)
    return sorted(listed, key=lambda entry: (entry.id.casefold(), entry.id))


def index_page(entries: Sequence[IndexEntry], overrides: Overrides) -> tuple[bytes, list[Problem]]:
    """One page that holds every language, and the notes on its template."""
    from reportgen.render.html.templates import render_template

    editions = {link.edition for entry in entries for link in entry.links}
    speakers = {code: _translator(Language(code, overrides)) for code in LANGUAGES}
    first = next((code for code in LANGUAGES if editions == {code}), LANGUAGES[0])
    page, notes = render_template(
        INDEX_NAME, overrides, entries=entries, speakers=speakers, first=first, edition_names=EDITIONS
    )
    return page.encode(errors="replace"), notes


def _translator(language: Language) -> Callable[..., str]:
    def say(key: str, **args: Phrase) -> str:
        return language.plain(Msg(key, **args))

    return say


def _entry(manifest: Manifest, folder: OutputFolder, promised: Collection[Path]) -> IndexEntry:
    paths = (folder.root / manifest.id / name for name in manifest.outputs)
    present = (path.name for path in paths if path in promised or path.is_file())
    addresses = {name: quote(f"{manifest.id}/{name}") for name in present}
    outdated = manifest.outdated
    links = tuple(
        FileLink(edition, kind.listed_as or volume, kind.suffix, addresses[name], name in outdated)
        for edition in EDITIONS
        for volume in dict.fromkeys(volume for kind in FORMATS.values() for volume in kind.outputs())
        for kind in FORMATS.values()
        if volume in kind.outputs() and (name := kind.file_name(manifest.id, edition, volume)) in addresses
    )
    unmet = tuple(note for note in manifest.notes if note.severity == "unmet")
    warnings = tuple(note for note in manifest.notes if note.severity == "warning" and not note.accepted)
    return IndexEntry(manifest.id, manifest.summary, unmet, warnings, links, addresses.get(RESULTS_NAME))
