"""Every change between two results, in the order in which an approver reads them."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.description.models import SafetyNote, TaskStep
from reportgen.description.slots import slots_of
from reportgen.language import Join, Msg, Phrase
from reportgen.revision.change import ABSENT, GROUPS, OF_WORK, Difference, excerpts
from reportgen.revision.figures import figure_changes
from reportgen.revision.groups import group_of
from reportgen.revision.inputs import Edit, edits
from reportgen.revision.pairing import is_text
from reportgen.revision.places import Places
from reportgen.revision.saved import Saved
from reportgen.revision.wording import REFERS_TO, Wording, label
from reportgen.revision.work import PlanComparison

# Changing these changes the draws and nothing else.
_SAMPLING = ("seed", "iterations", "precision")


def changes_between(old: Saved, new: Saved, of_issue: bool = True) -> list[Difference]:
    """`of_issue` keeps what every new issue changes: its revision, date, change record and baseline."""
    wordings, edited = (Wording(old, new), Wording(new, old)), edits(old, new)
    places = Places(new.plan, wordings[1])
    changes = []
    for edit in (edit for edit in edited if of_issue or not _is_of_issue(edit)):
        for change in _in_words(edit, wordings):
            operations, marks = places.of(edit) if change.group in OF_WORK else ((), ())
            changes.append(replace(change, operations=operations, marks=marks))
    if old.plan and new.plan:
        changes += PlanComparison(old.plan, new.plan, wordings, edited).changes()
    fields = [edit.field for edit in edited if group_of(edit) != "document"]
    is_redrawn = bool(fields) and set(fields) <= set(_SAMPLING) and old.provenance.version == new.provenance.version
    changes += figure_changes(old, new, wordings, is_redrawn)
    return sorted(changes, key=lambda change: (GROUPS.index(change.group), change.operations[:1]))


def _is_of_issue(edit: Edit) -> bool:
    is_own = edit.holder.key == "document" and edit.field in ("revision", "date", "baseline")
    return is_own or edit.field == "proposal" or edit.within("changes") is not None


def _in_words(edit: Edit, wordings: tuple[Wording, Wording]) -> Iterator[Difference]:
    holder, (before, after), group = edit.holder, wordings, group_of(edit)
    model, item = holder.model, after.item(edit.holders)
    if edit.kind == "whole":
        outer = edit.holders[:-1]
        old, new = (
            each.whole(model, side) if side is not None else ABSENT
            for each, side in ((before, edit.old), (after, edit.new))
        )
        yield Difference(group, after.item(outer), _whole_label(edit), old, new)
    elif edit.kind == "order":
        kind = slots_of(model)[edit.field].type
        titles = ([after.title(kind, each) for each in side] for side in (edit.old, edit.new))
        old, new = (Join(side, "; ") for side in excerpts(*titles))
        yield Difference(group, item, Msg("diff.listed_order", field=label(model, edit.field)), old, new)
    elif codes := _languages_apart(edit):
        for code in codes:
            what = Join([label(model, edit.field), f"({code})"], " ")
            yield Difference(group, item, what, edit.old[code], edit.new[code])
    elif model is SafetyNote:
        yield Difference(
            group,
            item,
            label(model, "text"),
            before.whole(model, holder.old or {}),
            after.whole(model, holder.new or {}),
        )
    else:
        was, now = (edit.old, edit.new)
        if isinstance(was, list) and isinstance(now, list):
            was, now = excerpts(was, now)
        old = before.value(model, edit.field, was, holder.old or {})
        new = after.value(model, edit.field, now, holder.new or {})
        # What it refers to has got another id, which has a row of its own.
        if old == new and edit.field in REFERS_TO:
            return
        yield Difference(
            group, item, label(model, edit.field), old, new, Msg("changes.other_content") if old == new else ""
        )


def _whole_label(edit: Edit) -> Phrase:
    """Such as "Step 2" or "Task"."""
    holder, outer = edit.holder, edit.holders[-2].model
    if holder.model is TaskStep and holder.number:
        step = Msg("changes.step", number=holder.number)
        return step if holder.key == "steps" else Join([label(outer, holder.key), step], ". ")
    one = label(None, f"one_{holder.key}")
    return one if holder.number and isinstance(one, Msg) else label(outer, holder.key)


def _languages_apart(edit: Edit) -> list[str]:
    """Those in which a text has changed, if it has not in all: a reader of the other would see no difference."""
    if not (is_text(edit.old) and is_text(edit.new)):
        return []
    shared = [code for code in edit.new if code in edit.old]
    codes = [code for code in shared if edit.old[code] != edit.new[code]]
    return codes if codes != shared else []
