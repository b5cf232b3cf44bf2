"""The descriptions and templates that the paths on a command line stand for."""

import os
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from unicodedata import normalize

from reportgen.assets import Overrides
from reportgen.builder.options import INDEX_NAME
from reportgen.language import Msg
from reportgen.line_ends import with_lf
from reportgen.problems import InputError, Place, Problem

DESCRIPTION_SUFFIXES = (".yaml", ".yml")
ID_FIELD = ("equipment", "id")
_MOST_TEMPLATE_MB = 50


def find_descriptions(paths: Iterable[Path], skipped: Iterable[Path] = ()) -> tuple[list[Path], list[Problem]]:
    """Each description once. Anything but a folder is taken as it is, and the reader says what is wrong with it."""
    found: dict[str, Path] = {}
    problems = []
    skipped_folders = frozenset(map(os.path.realpath, skipped))
    for path in paths:
        files = [path]
        if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
            files = [
                file for file in _files_under(path, skipped_folders) if file.suffix.lower() in DESCRIPTION_SUFFIXES
            ]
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


def read_templates(folder: Path) -> Overrides:
    """Every visible file under `--templates`."""

    def refusal(message: Msg, path: Path) -> InputError:
        return InputError([Problem("error", message, place=Place(str(path)))])

    if not folder.is_dir():
        raise refusal(Msg("build.no_templates"), folder)
    overrides = {}
    room = _MOST_TEMPLATE_MB * 2**20
    for path in filter(Path.is_file, _files_under(folder)):
        try:
            room -= path.stat().st_size
            if room < 0:
                raise refusal(Msg("build.templates_too_large", limit=_MOST_TEMPLATE_MB), folder)
            overrides[path.relative_to(folder).as_posix()] = with_lf(path.read_bytes())
        except OSError as error:
            raise refusal(Msg("build.cannot_read", reason=error.strerror or str(error)), path) from error
    return overrides


def _files_under(folder: Path, skipped: frozenset[str] = frozenset()) -> Iterator[Path]:
    """In a fixed order, without hidden files and folders."""
    for parent, folders, files in os.walk(folder):
        visible = (name for name in folders if not name.startswith("."))
        folders[:] = sorted(name for name in visible if os.path.realpath(Path(parent, name)) not in skipped)
        yield from (Path(parent, name) for name in sorted(files) if not name.startswith("."))
