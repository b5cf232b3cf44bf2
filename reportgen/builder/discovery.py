"""The descriptions that the paths on a command line stand for."""

import os
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from pathlib import Path
from unicodedata import normalize

from reportgen.builder.options import INDEX_NAME
from reportgen.language import Msg
from reportgen.problems import Place, Problem

DESCRIPTION_SUFFIXES = (".yaml", ".yml")
ID_FIELD = ("equipment", "id")
_MOST_BYTES = 2**23


def find_descriptions(paths: Iterable[Path], skipped: Iterable[Path] = ()) -> tuple[list[Path], list[Problem]]:
    """Each description once, less the shared files of families and the proposals that lie in folders.

    Anything but a folder is taken as it is, and the reader says what is wrong with it.
    """
    found: dict[str, Path] = {}
    named: set[str] = set()
    problems = []
    skipped_folders = frozenset(map(os.path.realpath, skipped))
    for path in paths:
        files = [path]
        if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
            files = [file for file in files_under(path, skipped_folders) if file.suffix.lower() in DESCRIPTION_SUFFIXES]
        else:
            named.add(os.path.realpath(path))
        if not files:
            problems.append(Problem("error", Msg("build.no_descriptions"), place=Place(str(path))))
        for file in files:
            found.setdefault(os.path.realpath(file), file)
    left_out = _not_built(found, named)
    kept = [file for real_path, file in found.items() if real_path not in left_out]
    if found and not kept:
        problems.append(Problem("error", Msg("family.only_proposals"), place=Place(str(next(iter(found.values()))))))
    return kept, problems


def _not_built(files: Mapping[str, Path], named: Collection[str]) -> set[str]:
    """By real path. A proposal does not make a shared file of the description that it extends."""
    related = {real_path: file for real_path, file in files.items() if _may_have_kin(file)}
    if not related:
        return set()
    from reportgen.description.family.chain import kinship_of

    kin = {real_path: kinship_of(file) for real_path, file in related.items()}
    proposals = {real_path for real_path, each in kin.items() if each.is_proposal}
    bases = {base for each in kin.values() if not each.is_proposal for base in each.bases}
    shared = {base for base in bases & files.keys() if not (kin.get(base) or kinship_of(files[base])).has_id}
    # Files in a circle would all be left out, and nobody would be told.
    circles = {
        base for base in shared if base in kin and any(base in kin[b].bases for b in kin[base].bases & kin.keys())
    }
    return (shared - circles) | proposals.difference(named)


def _may_have_kin(file: Path) -> bool:
    """Without parsing, since a build with nothing to do reads no description. The text may be UTF-16."""
    try:
        if not file.is_file():
            return False
        with file.open("rb") as stream:
            text = stream.read(_MOST_BYTES).replace(b"\0", b"").lower()
    except (OSError, ValueError):
        return False
    return b"extends" in text or b"proposal" in text


def id_conflicts(ids: Mapping[Path, str]) -> dict[Path, Msg]:
    """Ids name folders, and Windows and macOS take names that differ only by case for one."""
    owners = defaultdict(list)
    for path, equipment_id in ids.items():
        owners[normalize("NFC", equipment_id).casefold()].append(path)
    conflicts = {path: Msg("build.reserved_id", id=ids[path]) for path in owners.pop(INDEX_NAME, [])}
    for paths in owners.values():
        if len(paths) > 1:
            for path in paths:
                other = paths[1] if path == paths[0] else paths[0]
                conflicts[path] = Msg("build.same_id", id=ids[path], other=str(other))
    return conflicts


def saved_at(path: Path) -> float:
    """It only sets the order of a watch's work. A file that has gone comes last."""
    try:
        return path.stat().st_mtime
    except OSError:
        return 0


def files_under(folder: Path, skipped: frozenset[str] = frozenset()) -> Iterator[Path]:
    """In a fixed order, without hidden files and folders."""
    for parent, folders, files in os.walk(folder):
        visible = (name for name in folders if not name.startswith("."))
        folders[:] = sorted(name for name in visible if os.path.realpath(Path(parent, name)) not in skipped)
        yield from (Path(parent, name) for name in sorted(files) if not name.startswith("."))
