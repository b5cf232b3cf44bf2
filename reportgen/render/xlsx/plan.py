"""Which sheets a document gives, and the cell of each input and result."""

from collections.abc import Iterator, Mapping

from reportgen.description.models import Description
from reportgen.document.blocks import Section, Step, Table
from reportgen.document.expressions import StepRef, variables
from reportgen.document.outline import Document, walk
from reportgen.language import Msg, Phrase, Ref
from reportgen.render.edition import Edition
from reportgen.render.xlsx.address import SheetNames
from reportgen.render.xlsx.inputs import given_numbers, used_paths
from reportgen.render.xlsx.inputs_sheet import InputsSheet
from reportgen.render.xlsx.steps_sheet import StepsSheet, has_steps
from reportgen.render.xlsx.table_sheet import TableSheet, has_formulas

# The tables of the body that are sheets even without a formula, and the names of those sheets.
_LISTS = {
    "programme-services": "services",
    "programme-schedule": "schedule",
    "programme-months": "months",
    "programme-materials": "materials",
    "policy-spares": "policy_spares",
    "spares-stock": "spares",
    "spares-planned": "planned_spares",
}
# The ranks are what a reviewer watches, and no legend names their columns.
_RANKS = {"sequence-indexes": "i", "sequence-progress": "n"}


class WorkbookLayout:
    """Settles the sheets and cells before any formula is written."""

    def __init__(self, document: Document, description: Description, edition: Edition) -> None:
        self._names, self._edition = SheetNames(), edition
        own = ("guide", "inputs", "working", "fixed")
        self.names = {name: self._name(Msg(f"workbook.sheet_{name}")) for name in own}
        self.sheets: list[StepsSheet | TableSheet] = []
        for appendix in document.appendices:
            self.sheets += self._sheets(appendix, Msg("workbook.appendix", number=Ref(appendix.key)), in_body=False)
        for chapter in document.chapters:
            self.sheets += self._sheets(chapter, Msg("workbook.chapter", number=Ref(chapter.key)), in_body=True)
        self.results = [result for sheet in self.sheets for result in sheet.results()]
        used = used_paths(result.formula for result in self.results)
        self.inputs = InputsSheet(self.names["inputs"], given_numbers(description, used))

    def _name(self, phrase: Phrase) -> str:
        return self._names.new(self._edition.first.plain(phrase))

    def _sheets(self, section: Section, label: Phrase, *, in_body: bool) -> Iterator[StepsSheet | TableSheet]:
        tables, meanings = {}, _meanings(section)
        for table in (block for block in walk(section.blocks) if isinstance(block, Table)):
            lists = (name for key, name in _LISTS.items() if table.key.startswith(key))
            if (listed := next(lists, None)) or has_formulas(table):
                numbered = Msg("workbook.table", number=Ref(table.key)) if table.caption else label
                name = self._name(Msg(f"workbook.sheet_{listed}") if listed else numbered)
                ranks = {_RANKS[table.key]: Msg("workbook.rank")} if table.key in _RANKS else {}
                tables[table.key] = TableSheet(name, table, numbered, {**meanings, **ranks})
        if has_steps(section) or (tables and not in_body):
            yield StepsSheet(self._name(label), section, label, {key: sheet.name for key, sheet in tables.items()})
        yield from tables.values()


def _meanings(section: Section) -> Mapping[str, Phrase]:
    """Of the worked symbols that mean one thing throughout the section."""
    found: dict[str, set[Phrase]] = {}
    for step in (block for block in walk(section.blocks) if isinstance(block, Step)):
        for var in variables(step.formula):
            if var.meaning and isinstance(var.source, StepRef):
                found.setdefault(var.symbol, set()).add(var.meaning)
    return {symbol: meanings.pop() for symbol, meanings in found.items() if len(meanings) == 1}
