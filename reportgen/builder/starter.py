"""Writing a starter description, and its table, beside what is already there."""

import os
import re
from pathlib import Path

from reportgen.builder.output.folder import cannot_write
from reportgen.description import starter, starter_table
from reportgen.language import Join, Msg
from reportgen.problems import EnvironmentProblem, InputError, Place, Problem

TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx")
_LONGEST_ID = 40


def write_starter(file: Path, table: Path | None) -> list[Path]:
    """`table` is named as the description will name it: from the description's folder."""
    equipment_id = re.sub(r"[\W_]+", "-", file.stem)[:_LONGEST_ID].strip("-") or "equipment"
    files = {file: starter(equipment_id, table.as_posix() if table else None).encode()}
    problems = []
    if table and table.suffix.lower() in TABLE_SUFFIXES:
        files[file.parent / table] = starter_table(table.suffix.lower())
    elif table:
        problems.append(Problem("error", Msg("build.table_kind", known=Join(TABLE_SUFFIXES)), place=Place(str(table))))
    problems += (
        Problem("error", Msg("build.exists"), place=Place(str(path))) for path in files if os.path.lexists(path)
    )
    if problems:
        raise InputError(problems)
    for path, data in files.items():
        write_file(path, data)
    return list(files)


def write_file(path: Path, data: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
    except OSError as error:
        raise EnvironmentProblem(cannot_write(path, error)) from error
