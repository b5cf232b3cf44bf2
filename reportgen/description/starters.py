"""A description and a table to start from."""

import csv
import io
import json
import zipfile
from importlib.resources import files
from string import Template, ascii_uppercase
from xml.sax.saxutils import escape

from reportgen.description.rules.ids import equipment_id_fault

_HEADER = (
    "id",
    "name_uk",
    "name_en",
    "failure_rate, 1/h",
    "check_time, min",
    "repair_time, min",
    "importance",
    "error_probability",
    "instruments",
)
_ROWS = (
    ("psu", "Блок живлення", "Power supply", 2e-5, 10, 20, 0.3, 0.02, "multimeter"),
    ("transmitter", "Передавач", "Transmitter", 3e-5, 20, 40, 0.3, 0.04, "tester"),
    ("receiver", "Приймач", "Receiver", 1e-5, 15, 30, 0.3, 0.04, "tester"),
    ("panel", "Пульт керування", "Control panel", 4e-6, 10, 25, 0.1, 0.03, "multimeter"),
)
_ITEM = """
  - id: {}
    name: {{uk: {}, en: {}}}
    failure_rate: {:.0e} /h
    check_time: {} min
    repair_time: {} min
    importance: {}
    error_probability: {}
    instruments: [{}]"""
_STEPS = """
    steps:
      - action: {uk: Виміряти напругу на виході, en: Measure the output voltage}
        nominal: 24
        min: 23.5
        max: 24.5
        unit: {uk: В, en: V}
        instrument: multimeter
        on_deviation: {uk: Замінити блок живлення, en: Replace the power supply}"""
_SCHEMAS = "http://schemas.openxmlformats.org"
_LINKS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPES = "application/vnd.openxmlformats"


def starter(equipment_id: str, table_name: str | None = None) -> str:
    """With the subsystems listed, or in the table of that name."""
    if table_name:
        subsystems = " " + _quoted(table_name)
    else:
        first, *others = (_ITEM.format(*row).replace("e-0", "e-") for row in _ROWS)
        subsystems = "  # or the path of a CSV or XLSX table" + first + _STEPS + "".join(others)
    safe_id = f"equipment-{equipment_id}" if equipment_id_fault(equipment_id) else equipment_id
    template = Template(files(__package__).joinpath("starter.yaml").read_text(encoding="utf-8"))
    return template.substitute(id=_quoted(safe_id), subsystems=subsystems)


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def starter_table(suffix: str) -> bytes:
    """The starter's subsystems as a `.csv`, `.tsv` or `.xlsx` file."""
    if suffix == ".xlsx":
        return _workbook()
    text = io.StringIO()
    if suffix == ".tsv":
        csv.writer(text, delimiter="\t").writerows((_HEADER, *_ROWS))
    else:
        # As Excel on a Ukrainian Windows opens and saves it.
        rows = ([str(value).replace(".", ",") for value in row] for row in _ROWS)
        csv.writer(text, delimiter=";").writerows((_HEADER, *rows))
    # Without the mark Excel does not take it for UTF-8.
    return text.getvalue().encode("utf-8-sig")


def _workbook() -> bytes:
    def link(kind: str, target: str) -> str:
        inner = f'<Relationship Id="rId1" Type="{_LINKS}/{kind}" Target="{target}"/>'
        return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{inner}</Relationships>'

    def cell(address: str, value: object) -> str:
        if isinstance(value, str):
            return f'<c r="{address}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        return f'<c r="{address}"><v>{value}</v></c>'

    rows = ""
    for number, row in enumerate((_HEADER, *_ROWS), 1):
        cells = "".join(cell(f"{letter}{number}", value) for letter, value in zip(ascii_uppercase, row, strict=False))
        rows += f'<row r="{number}">{cells}</row>'
    main = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{_TYPES}-package.relationships+xml"/>'
        f'<Override PartName="/xl/workbook.xml" ContentType="{_TYPES}-officedocument.spreadsheetml.sheet.main+xml"/>'
        '<Override PartName="/xl/worksheets/sheet1.xml" '
        f'ContentType="{_TYPES}-officedocument.spreadsheetml.worksheet+xml"/></Types>',
        "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
        "xl/workbook.xml": f'<workbook {main} xmlns:r="{_LINKS}">'
        '<sheets><sheet name="subsystems" sheetId="1" r:id="rId1"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": link("worksheet", "worksheets/sheet1.xml"),
        "xl/worksheets/sheet1.xml": f'<worksheet {main}><cols><col min="1" max="{len(_HEADER)}" width="20" '
        f'customWidth="1"/></cols><sheetData>{rows}</sheetData></worksheet>',
    }
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, xml in parts.items():
            archive.writestr(zipfile.ZipInfo(name), '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>' + xml)
    return packed.getvalue()
