"""What changed between two descriptions or two results.json, as Markdown for a pull request."""

import os
from collections.abc import Callable
from functools import partial
from pathlib import Path

from reportgen.builder.diff.markdown import Markdown
from reportgen.builder.discovery import find_descriptions
from reportgen.description import load
from reportgen.description.models import Description
from reportgen.language import Language, Msg
from reportgen.problems import InputError, Problem
from reportgen.revision.change import GROUPS, OF_WORK
from reportgen.revision.comparison import changes_between
from reportgen.revision.saved import Saved, is_saved, read_saved, saved_from
from reportgen.revision.warnings import warnings_only_in


def compare(
    old_path: Path,
    new_path: Path,
    language: Language,
    quiet: bool = False,
    progress: Callable[[float], None] = lambda share: None,
    announce: Callable[[Path, float], None] = lambda path, seconds: None,
) -> str:
    """Of two files, or of two folders of descriptions. With `quiet`, no change gives no text."""
    if all(map(os.path.isdir, (old_path, new_path))):
        of_files = partial(compare, language=language, quiet=quiet, progress=progress, announce=announce)
        return _of_folders(old_path, new_path, language, of_files)
    sides: list[Saved | Description] = []
    problems: list[Problem] = []
    for path in (old_path, new_path):
        try:
            sides.append(read_saved(path) if is_saved(path) else load(path))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(dict.fromkeys(problems))
    old, new = sides
    if quiet and isinstance(old, Description) and isinstance(new, Description) and old.origin.files == new.origin.files:
        return ""
    before = _calculated(old, lambda share: progress(share / 2), partial(announce, old_path))
    after = _calculated(new, lambda share: progress((1 + share) / 2), partial(announce, new_path))
    return changes_as_markdown(before, after, language, quiet)


def _of_folders(old: Path, new: Path, language: Language, of_files: Callable[[Path, Path], str]) -> str:
    """The descriptions that a build would take, paired by their paths within the folders."""
    (before, _), (after, problems) = find_descriptions([old]), find_descriptions([new])
    if problems and not before:
        raise InputError(problems)
    was, now = {path.relative_to(old) for path in before}, {path.relative_to(new) for path in after}
    page = Markdown(language)
    for title, names in ((Msg("diff.added"), now - was), (Msg("diff.removed"), was - now)):
        if names:
            page.heading(2, title)
            page.items(sorted(name.as_posix() for name in names))
    return "".join(of_files(old / name, new / name) for name in sorted(was & now)) + page.text


def _calculated(
    side: Saved | Description, progress: Callable[[float], None], announce: Callable[[float], None]
) -> Saved:
    if isinstance(side, Saved):
        return side
    from reportgen.builder.results_file import as_dict
    from reportgen.methods.calculation import calculate

    return saved_from(as_dict(calculate(side, progress, announce=announce)))


def changes_as_markdown(old: Saved, new: Saved, language: Language, quiet: bool = False) -> str:
    changes = changes_between(old, new)
    appeared, gone = warnings_only_in(new, old), warnings_only_in(old, new)
    page = Markdown(language)
    page.heading(2, Msg("diff.title", name=new.equipment.name, id=new.equipment.id))
    if old.provenance.version != new.provenance.version:
        page.paragraph(Msg("diff.versions", old=old.provenance.version, new=new.provenance.version))
    if not (changes or appeared or gone):
        page.paragraph(Msg("diff.nothing"))
        return "" if quiet else page.text
    if not any(change.group in OF_WORK for change in changes):
        page.paragraph(Msg("changes.same_work"))
    for group in GROUPS:
        if own := [change for change in changes if change.group == group]:
            page.heading(3, Msg(f"changes.group_{group}"))
            page.changes(own)
    for title, warnings in ((Msg("diff.new_warnings"), appeared), (Msg("diff.gone_warnings"), gone)):
        if warnings:
            page.heading(3, title)
            page.items(warnings)
    return page.text
