"""A description against its last issued revision."""

from dataclasses import dataclass, replace
from hashlib import sha256
from pathlib import Path
from typing import Any

from pydantic_core import to_jsonable_python

from reportgen.description import inputs_of
from reportgen.language import LANGUAGES, Language, Msg, Phrase, Text
from reportgen.methods.results import Results
from reportgen.problems import Problem
from reportgen.revision.change import OF_WORK, Difference
from reportgen.revision.comparison import changes_between
from reportgen.revision.saved import Saved, SavedChange, parse_saved, saved_from
from reportgen.version import __version__

_FIELD = ("document", "baseline")
_PHRASES = ("item", "what", "old", "new", "remark")


@dataclass(frozen=True)
class Revision:
    """The `changes` since the revision that is called `since`.

    `unissued`: the work has changed and the revision's name has not. `is_partial`: the baseline holds no plan.
    """

    since: str | None
    unissued: bool
    changes: tuple[Difference, ...]
    is_partial: bool = False

    @property
    def of_work(self) -> list[Difference]:
        return [change for change in self.changes if change.group in OF_WORK]

    def as_json(self) -> Any:
        """With each phrase in every language."""
        languages = [Language(code) for code in LANGUAGES]

        def worded(phrase: Phrase) -> Text:
            return Text(*(language.plain(phrase) for language in languages))

        changes = [vars(each) | {name: worded(getattr(each, name)) for name in _PHRASES} for each in self.changes]
        return to_jsonable_python(vars(self) | {"changes": changes})


def with_revision(results: Results) -> Results:
    """Of a description that has a baseline."""
    description = results.description
    baseline = description.document.baseline
    assert baseline
    old = parse_saved(baseline.data, str(Path(description.origin.path).parent / baseline.name))
    changes = changes_between(old, _as_saved(results), of_issue=False)
    revision = Revision(old.revision_name, False, tuple(changes), old.plan is None)
    warnings = []
    if old.equipment.id != description.equipment.id:
        warnings.append(Problem("warning", Msg("changes.other_equipment", id=old.equipment.id), _FIELD))
    if old.revision_name == description.document.revision:
        if count := len(revision.of_work):
            revision = replace(revision, unissued=True)
            message = Msg("changes.same_revision", count=count, baseline=baseline.name)
            warnings.append(Problem("warning", message, ("document", "revision")))
        else:
            revision = _as_issued(old) or revision
    return replace(results, revision=revision, problems=(*results.problems, *map(description.origin.locate, warnings)))


def _as_issued(saved: Saved) -> Revision | None:
    """A revision that is built again after it became its own baseline keeps its notice and its marks."""
    issued = saved.revision
    if issued is None or issued.since == saved.revision_name:
        return None
    changes = (Difference(**(dict(each) | _blanks(each))) for each in issued.changes)
    return Revision(issued.since, False, tuple(changes), issued.is_partial)


def _blanks(change: SavedChange) -> dict[str, Any]:
    return {name: "" for name in _PHRASES if not getattr(change, name).longest}


def _as_saved(results: Results) -> Saved:
    description = results.description
    files = [{"name": file.name, "sha256": sha256(file.data).hexdigest()} for file in description.origin.files]
    content = {
        "format": 1,
        "provenance": {"version": __version__, "files": files},
        "equipment": description.equipment,
        "warnings": (),
        "requirements": results.requirements,
        **results.saved_sections,
        "inputs": inputs_of(description),
    }
    return saved_from(to_jsonable_python(content))
