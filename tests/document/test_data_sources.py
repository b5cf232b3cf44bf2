"""`source`, printed with the inputs."""

import reportgen
from reportgen.document.compose import compose
from reportgen.document.outline import walk
from reportgen.language import Language
from tests.description.helpers import write

TEXT = """\
equipment: {id: x}
subsystems: t.csv
parts: [{subsystem: psu, id: fan, name: Fan, mtbf: 9 year, source: "Maker's sheet, 2024"}]
services: [{id: m, name: Monthly, every: 1 month, source: Handbook §4}]
tasks: [{id: t, name: Dusting, service: m, time: 5 min, source: Handbook §4}]
"""


def test_each_source_stands_once_with_all_that_cite_it(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("t.csv", "id,name,check_time (min),source\npsu,Supply,5,Site log\n")
    inputs = compose(reportgen.calculate(write("d.yaml", TEXT))).appendices[0]
    [table] = [block for block in walk([inputs]) if getattr(block, "key", "") == "data-sources-table"]
    assert [[Language("en").plain(cell) for cell in row.cells] for row in table.rows] == [
        ["Supply", "Site log"],
        ["Fan", "Maker's sheet, 2024"],
        ["Monthly; Dusting", "Handbook §4"],
    ]
    assert reportgen.build("d.yaml", lang="uk", format="html").warnings == []
