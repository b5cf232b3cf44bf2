"""What a reviewer needs to trace the document: its provenance and its change record."""

import posixpath
from hashlib import sha256

from reportgen.description.models import DocumentInfo, Origin, SourceFile
from reportgen.document.blocks import Block, Column, Items, Paragraph, Row, Section, Table
from reportgen.language import Join, Msg, Phrase
from reportgen.methods.calculation import Results
from reportgen.problems import Problem
from reportgen.version import __version__

_BLANK_CHANGE_ROWS = 4
_MOST_WARNINGS = 30


def provenance(results: Results) -> Section:
    description = results.description
    made_by = Msg("records.made_by", version=__version__, format=description.format)
    blocks: list[Block] = [Paragraph(Join([made_by, Msg("records.styled_after")], " "))]
    if files := _sources(description.origin):
        columns = [Column(Msg("records.file"), "left", 1), Column("SHA-256", "left", 1.3)]
        digests = (sha256(data).hexdigest() for _, data in files)
        rows = [Row([name, f"{digest[:32]}\n{digest[32:]}"]) for (name, _), digest in zip(files, digests, strict=True)]
        blocks.append(Table("provenance-files", Msg("records.files"), columns, rows))
    if warnings := [_warning(each) for each in results.problems if each.severity == "warning" and not each.accepted]:
        if len(warnings) > _MOST_WARNINGS:
            warnings[_MOST_WARNINGS:] = [Msg("records.more_warnings", count=len(warnings) - _MOST_WARNINGS)]
        blocks.append(Items(Msg("records.warnings"), warnings, numbered=True))
    if accepted := [Row([_warning(each), each.accepted]) for each in results.problems if each.accepted]:
        columns = [Column(Msg("accept.warning"), "left", 3), Column(Msg("accept.reason"), "left", 2)]
        blocks.append(Table("provenance-accepted", Msg("accept.title"), columns, accepted))
    return Section("provenance", Msg("records.title"), blocks)


def _sources(origin: Origin) -> list[tuple[Phrase, bytes]]:
    """A folder of logs gains a file at every visit, so its files count as one."""
    inside: dict[str, list[SourceFile]] = {folder: [] for folder in origin.folders}
    found: list[tuple[Phrase, bytes]] = [(file.name, file.data) for file in origin.files[:1]]
    for file in origin.files[1:]:
        if (folder := posixpath.dirname(file.name)) in inside:
            inside[folder].append(file)
        else:
            found.append((file.name, file.data))
    for folder, files in inside.items():
        joined = b"".join(file.data for file in sorted(files, key=lambda file: file.name))
        found += [(Msg("records.folder", folder=folder, count=len(files)), joined)] * bool(files)
    return found


def _warning(problem: Problem) -> Phrase:
    return Join([problem.field_name, problem.message], ": ") if problem.field else problem.message


def change_record(info: DocumentInfo) -> Table:
    columns = [
        Column(Msg("records.revision"), "center", 1),
        Column(Msg("cards.date"), "center", 1.2),
        Column(Msg("records.change"), "left", 4.5),
        Column(Msg("cards.signature"), "left", 1.3),
    ]
    rows = [Row([change.revision, change.date or "", change.note or "", ""], "writable") for change in info.changes]
    return Table("change-list", None, columns, rows + [Row([""] * len(columns), "writable")] * _BLANK_CHANGE_ROWS)
