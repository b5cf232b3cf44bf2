"""A description and a table to start from. Both are made from starter.yaml."""

import csv
import io
import json
import re
from importlib.resources import files
from string import Template
from typing import Any

import yaml

from reportgen.description.rules.ids import equipment_id_fault
from reportgen.description.starter_sheets import Rows, flat_lists, rows_of

_COLUMN_WIDTHS = (10, 50)


def starter(equipment_id: str, table_name: str | None = None) -> str:
    """With everything listed; or with the subsystems in a text table, or all the lists in a workbook, of that name."""
    text = _template()
    if table_name:
        text = _with_tables(text, table_name.replace("$", "$$"))
    safe_id = f"equipment-{equipment_id}" if equipment_id_fault(equipment_id) else equipment_id
    return Template(text).substitute(id=_quoted(safe_id))


def starter_table(suffix: str) -> bytes:
    """The starter's subsystems as a `.csv` or `.tsv` file, or all its lists as an `.xlsx` workbook."""
    sheets = {key: rows_of(key, items) for key, items in _lists().items()}
    if suffix == ".xlsx":
        return _workbook(sheets)
    text = io.StringIO()
    if suffix == ".tsv":
        csv.writer(text, delimiter="\t").writerows(sheets["subsystems"])
    else:
        # As Excel on a Ukrainian Windows opens and saves it.
        csv.writer(text, delimiter=";").writerows(map(_with_decimal_commas, sheets["subsystems"]))
    # Without the mark Excel does not take it for UTF-8.
    return text.getvalue().encode("utf-8-sig")


def _template() -> str:
    return files(__package__).joinpath("starter.yaml").read_text(encoding="utf-8")


def _lists() -> dict[str, list[dict[str, Any]]]:
    return flat_lists(yaml.load(_template(), yaml.BaseLoader))


def _with_tables(text: str, table_name: str) -> str:
    """Each list's block gives way to a line that names its table. Parts and steps follow the subsystems."""
    is_workbook = table_name.lower().endswith(".xlsx")
    if is_workbook:
        lines = {key: f"{key}: {_quoted(f'{table_name}#{key}')}\n" for key in _lists()}
    else:
        # A text file holds one table, so what stood within the subsystems moves to the top level.
        own = flat_lists({"subsystems": yaml.load(text, yaml.BaseLoader)["subsystems"]})
        lines = {key: _listed(key, items) for key, items in own.items()}
        lines["subsystems"] = f"subsystems: {_quoted(table_name)}\n"
    lines["subsystems"] += lines.pop("parts", "") + lines.pop("steps", "")
    block = re.compile(rf"^({'|'.join(lines)}):.*\n(?:\n* .*\n)*", re.MULTILINE)
    return block.sub(lambda match: lines[match[1]], text)


def _listed(key: str, items: list[dict[str, Any]]) -> str:
    class TextDumper(yaml.SafeDumper):
        """Writes `24` without quotes, though it is held as text."""

        yaml_implicit_resolvers = {}  # noqa: RUF012

    options: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "default_flow_style": None, "width": 120}
    return str(yaml.dump({key: items}, Dumper=TextDumper, **options))


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _with_decimal_commas(row: list[str | float | None]) -> list[str | float | None]:
    return [str(value).replace(".", ",") if isinstance(value, float) else value for value in row]


def _workbook(sheets: dict[str, Rows]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    from reportgen.description.tables.workbooks.writing import workbook_bytes

    book = Workbook()
    book.remove(book.worksheets[0])
    narrowest, widest = _COLUMN_WIDTHS
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        sheet.freeze_panes = "B2"
        for number, column in enumerate(zip(*rows, strict=True), 1):
            sheet.cell(1, number).font = Font(name="Calibri", size=11, bold=True)
            longest = max(len(str(value or "")) for value in column)
            sheet.column_dimensions[get_column_letter(number)].width = min(max(longest + 3, narrowest), widest)
    return workbook_bytes(book)
