"""What changed between two descriptions or two results.json, as Markdown for a pull request."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from reportgen.builder.diff.decisions import decision_changes
from reportgen.builder.diff.inputs import input_changes
from reportgen.builder.diff.markdown import Markdown
from reportgen.builder.diff.saved import Saved, SavedWarning, read_saved, saved_from
from reportgen.description import load
from reportgen.description.models import Description
from reportgen.language import Join, Language, Msg, Phrase
from reportgen.problems import InputError, Problem


def compare(
    old_path: Path,
    new_path: Path,
    language: Language,
    quiet: bool = False,
    progress: Callable[[float], None] = lambda share: None,
    announce: Callable[[Path, float], None] = lambda path, seconds: None,
) -> str:
    """With `quiet`, no change gives no text."""
    sides: list[Saved | Description] = []
    problems: list[Problem] = []
    for path in (old_path, new_path):
        try:
            sides.append(read_saved(path) if path.suffix.lower() == ".json" else load(path))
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


def _calculated(
    side: Saved | Description, progress: Callable[[float], None], announce: Callable[[float], None]
) -> Saved:
    if isinstance(side, Saved):
        return side
    from reportgen.builder.results_file import as_dict
    from reportgen.methods.calculation import calculate

    return saved_from(as_dict(calculate(side, progress, announce=announce)))


def changes_as_markdown(old: Saved, new: Saved, language: Language, quiet: bool = False) -> str:
    decisions = decision_changes(old, new)
    inputs = input_changes(old.inputs, new.inputs)
    appeared, gone = _warnings_only_in(new, old), _warnings_only_in(old, new)
    page = Markdown(language)
    page.heading(2, Msg("diff.title", name=new.equipment.name, id=new.equipment.id))
    if old.provenance.version != new.provenance.version:
        page.paragraph(Msg("diff.versions", old=old.provenance.version, new=new.provenance.version))
    if not (decisions or inputs or appeared or gone):
        page.paragraph(Msg("diff.nothing"))
        return "" if quiet else page.text
    page.heading(3, Msg("diff.decisions"))
    page.changes(Msg("diff.decision"), decisions, Msg("diff.same_decisions"))
    for title, warnings in ((Msg("diff.new_warnings"), appeared), (Msg("diff.gone_warnings"), gone)):
        if warnings:
            page.heading(3, title)
            page.items(warnings)
    page.heading(3, Msg("diff.inputs"))
    page.changes(Msg("diff.field"), inputs, Msg("diff.same_inputs"))
    return page.text


def _warnings_only_in(one: Saved, other: Saved) -> list[Phrase]:
    """A warning is the same one when it is of the same kind about the same field, whatever its numbers."""
    subjects = {(warning.code, warning.field) for warning in other.warnings}
    return [_in_words(warning) for warning in one.warnings if (warning.code, warning.field) not in subjects]


def _in_words(warning: SavedWarning) -> Phrase:
    return Join(filter(None, (Msg(f"severity.{warning.severity}"), warning.field, warning.text)), ": ")
