"""Where the description's figures come from, for the inputs appendix."""

from reportgen.description.models import Description, Part, Service, Subsystem, Task
from reportgen.document.blocks import Column, Paragraph, Row, Section, Table
from reportgen.language import Join, Msg, Phrase, Ref, Text


def sources_section(description: Description) -> list[Section]:
    """Each source once, with all that cite it. Empty when nothing has a `source`."""
    cited: dict[Text, list[Phrase]] = {}
    items: list[Subsystem | Part | Service | Task] = []
    for subsystem in description.subsystems:
        items += (subsystem, *subsystem.parts)
    items += description.services
    items += description.tasks
    for item in items:
        if item.source:
            cited.setdefault(item.source, []).append(item.name)
    if not cited:
        return []
    columns = [Column(Msg("data_sources.of"), "left"), Column(Msg("data_sources.source"), "left")]
    rows = [Row([Join(dict.fromkeys(names), "; "), source]) for source, names in cited.items()]
    title, key = Msg("data_sources.title"), "data-sources-table"
    lead = Paragraph(Msg("data_sources.lead", table=Ref(key)))
    return [Section("data-sources", title, [lead, Table(key, title, columns, rows)])]
