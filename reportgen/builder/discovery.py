"""The descriptions that the paths on a command line stand for."""

import os
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from unicodedata import normalize

from reportgen.builder.options import INDEX_NAME
from reportgen.language import Msg
from reportgen.problems import Place, Problem

DESCRIPTION_SUFFIXES = (".yaml", ".yml")
ID_FIELD = ("equipment", "id")


def find_descriptions(paths: Iterable[Path], skipped: Iterable[Path] = ()) -> tuple[list[Path], list[Problem]]:
    """Each description once. Anything but a folder is taken as it is, and the reader says what is wrong with it."""
    found: dict[str, Path] = {}
    problems = []
    skipped_folders = frozenset(map(os.path.realpath, skipped))
    for path in paths:
        files = [path]
        if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
            files = [file for file in files_under(path, skipped_folders) if file.suffix.lower() in DESCRIPTION_SUFFIXES]
        if not files:
            problems.append(Problem("error", Msg("build.no_descriptions"), place=Place(str(path))))
        for file in files:
            found.setdefault(os.path.realpath(file), file)
    return list(found.values()), problems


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
