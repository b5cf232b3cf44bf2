"""The assets, and the log of what was done on them."""

from datetime import date, datetime
from pathlib import Path

import pytest

from reportgen.description.convert import convert
from reportgen.description.models import Asset
from reportgen.description.reading import LoadContext
from reportgen.description.tables.items.owners import read_items
from reportgen.description.tables.service_log import read_log
from reportgen.description.yaml_nodes import compose
from reportgen.language import Msg
from tests.description.helpers import error, errors, said, workbook, write

HEADER = "asset,date,hours,event,item,position,value,result,by,note\n"
PLAIN = HEADER + (
    "G-1,2026-03-25,240.5,service,to-1,,,,Ivan,\n"
    "007,2026-04-02,1300,reading,belt,2,0.125,pass,,\n"
    "G-1,2026-04-03,,failure,belt,1,,,,torn\n"
)
ROWS = [
    ("G-1", datetime(2026, 3, 25), 240.5, "service", "to-1", 0, None, "", "Ivan", ""),
    ("007", datetime(2026, 4, 2), 1300, "reading", "belt", 2, 0.125, "pass", "", ""),
    ("G-1", datetime(2026, 4, 3), None, "failure", "belt", 1, None, "", "", "torn"),
]


def node(text):
    return compose(LoadContext(Path("d.yaml")), f"key: {text}", Path("d.yaml")).get("key")


def opened(named):
    context = LoadContext(Path("d.yaml"))
    return read_log(context, node(named)), context.finish()


def rows(log):
    frame = log.frame[HEADER.strip().split(",")].astype(object)
    return list(frame.where(frame.notna(), None).itertuples(index=False, name=None))


def refused(content, options=""):
    return errors(f"{{table: {write('l.csv', content)}, {options}}}", opened)


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        PLAIN.replace("\n", ",,\r\n").encode("utf-16"),
        PLAIN.replace(",\n", ",,\n"),
        PLAIN.replace(",", ", ")
        .replace("240.5", "240.5 h")
        .replace("007", "'007")
        .replace(", , failure", ", NA, failure"),
        PLAIN.replace("2026-03-25", "25/03/2026").replace("2026-04-02", "2/4/2026").replace("2026-04-03", "3/4/26"),
        PLAIN.replace("2026-03-25", "3/25/2026").replace("2026-04-02", "4/2/2026").replace("2026-04-03", "4/3/26"),
        PLAIN.replace("hours", "Hour meter (h)").replace("asset", "Machine").replace("failure", "Breakdown"),
        "Зав. №;Дата;Наробіток, год;Подія;Позиція;Місце;Значення;Результат;Виконавець;Примітка\n"
        "G-1;25.03.2026;240,5;ТО;to-1;;;;Ivan;\n\n007;02.04.2026;1 300;вимірювання;belt;2;0,125;норма\n;;;\n"
        "G-1;03.04.2026;-;відмова;belt;1;;;;torn".encode("cp1251"),
    ],
    ids=lambda content: str(len(content)),
)
def test_a_log_gives_the_same_rows_in_each_form(content):
    log, origin = opened(write("l.csv", content))
    assert (rows(log), origin.warnings, origin.tables[0].rows) == (ROWS, (), 3)


def test_a_workbook_and_a_folder_are_read_in_order_and_a_repeated_row_counts_once():
    workbook("l.xlsx", Log=[HEADER.strip().split(","), *([cell or None for cell in row] for row in ROWS[:2])])
    write("returns/b.csv", HEADER + "G-1,2026-04-03,,failure,belt,1,,,,torn")
    write("returns/a.csv", "event,item,date,asset,by,hours\nservice,to-1,2026-03-25,G-1,Ivan,240.5")
    for other in ("~$a.xlsx", ".lock.csv", "photo.jpg"):
        write(f"returns/{other}", "x")
    log, origin = opened("[l.xlsx, returns/]")
    assert (rows(log), log.repeats, log.folders) == (ROWS, 1, ("returns",))
    assert [file.name for file in origin.files] == list(log.files) == ["l.xlsx", "returns/a.csv", "returns/b.csv"]
    assert (str(log.place(1, "value")), str(log.place(2, "km"))) == ("l.xlsx[Log]:3:7", "returns/b.csv:2")


def test_an_empty_log_has_all_its_columns():
    Path("returns").mkdir()
    for named in ("returns", write("l.csv", HEADER)):
        frame = opened(named)[0].frame
        assert (len(frame), str(frame["date"].dtype), str(frame["km"].dtype)) == (0, "datetime64[s]", "float64")


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ("'=1+1", "=1+1"),
        ("''tis 5\"", "'tis 5\""),
        ("'-3 °C, Іван's", "-3 °C, Іван's"),
        ("NA", "NA"),
        ('" one,\n2,3 ""x"" "', ' one,\n2,3 "x" '),
    ],
)
def test_a_note_comes_back_unchanged_and_later_rows_keep_their_numbers(typed, text):
    typed = typed if typed[0] == '"' else '"{}"'.format(typed.replace('"', '""'))
    log, _ = opened(write("l.csv", PLAIN.replace("Ivan,", f"Ivan,{typed}")))
    assert (log.frame["note"][0], log.place(2, "note").line) == (text, 4 + text.count("\n"))


def test_titles_totals_and_other_columns_are_left_out_and_named():
    content = (
        "Log of 2026\n"
        + PLAIN.replace(",note", ",Labour hours")
        + f"April work\n{HEADER.replace('note', 'Labour hours')}Total,,1540.5\n"
    )
    log, origin = opened(write("l.csv", content))
    assert len(log.frame) == 3
    assert [line.rpartition("data: ")[2].rpartition("read: ")[2] for line in said(origin.warnings)] == [
        "1 (“Log of 2026”), 6 (“April work”), 7 (“asset”), 8 (“Total”)",
        "10 (“Labour hours”)",
    ]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("2026-04-02", "2026-02-30", "l.csv:3:2: "),
        ("2026-04-02", "04/02/2026", "l.csv:3:2: "),
        ("2026-04-02", "", "l.csv:3:2: error: log: the cell is empty"),
        ("007", "", "l.csv:3:1: error: log: the cell is empty"),
        ("1300", "-5", "l.csv:3:3: "),
        ("1300", "1300 km", "l.csv:3:3: "),
        ("belt,2", "belt,0", "l.csv:3:6: "),
        ("belt,2", ",2", "l.csv:3:5: error: log: this row does not say what"),
        ("0.125,pass", ",", "l.csv:3:7: error: log: this reading has neither"),
        ("failure,belt", "meter,", "l.csv:4:4: error: log: this row is a reading of the meters"),
        ("0.125", "0,125", "l.csv:3:11: error: log: this row has 11 cells"),
        ("Ivan", '"Ivan', "l.csv:2: error: log: a quote"),
        ("hours", "Odometer", "If it gives `…`"),
        ("hours", "Engine total (hours)", "columns: {hours: "),
        ("event", "Code", "columns: {event: …}"),
    ],
)
def test_a_bad_row_is_an_error_that_names_it(old, new, expected):
    [message] = refused(PLAIN.replace(old, new))
    assert expected in message


def test_thousands_typed_into_a_workbook_are_not_taken_for_decimals():
    rows = [["asset", "date", "event", "km"], *(["G", "2026-01-05", "meter", km] for km in ("240,5", "1.300"))]
    assert "1300 or 1.3?" in error(workbook("l.xlsx", Log=rows), opened)


def test_a_stray_quote_does_not_swallow_the_rows_up_to_the_next():
    [message] = refused(PLAIN.replace("Ivan,", 'Ivan,"odd').replace("torn", 'torn by 5"'))
    assert message.startswith("l.csv:2:10: error: log: a quote")


def test_one_unknown_word_is_one_error_and_can_be_explained():
    content = "asset,date,type,part,site\n" + "".join(f"G-{n},2026-01-05,CM,belt,{n % 2}\n" for n in range(5000))
    [message] = refused(content)
    assert message.endswith("values: {event: {CM: …}}}` (5000 rows: 2, 3, 4, 5, 6, …)")
    log, origin = opened("{table: l.csv, values: {event: {cm: failure}}, where: {site: 1}, set: {position: 2}}")
    assert (len(log.frame), {*log.frame["event"], *log.frame["position"]}, origin.warnings) == (
        2500,
        {"failure", 2},
        (),
    )


def test_what_is_found_wrong_later_is_said_once_at_its_cell():
    log, _ = opened(write("l.csv", PLAIN))
    context = LoadContext(Path("d.yaml"))
    log.reject(context, log.frame["asset"] == "G-1", "asset", Msg("tables.empty"))
    assert error(context, LoadContext.finish) == "l.csv:2:1: error: log: the table is empty (2 rows: 2, 4)"


@pytest.mark.parametrize(
    "named",
    [
        "asset,site,in_service,usage,retired\nG-1,Lviv,2020-03-25,876 h/year,\n007,,2021-02-01,,2025-01-02",
        "№;Зав. №;Об’єкт;Дата введення в експлуатацію;Використання, %;Списано\n"
        "1;G-1;Lviv;25.03.2020;10\n2;007;;01.02.2021;;02.01.2025",
        "Machine,Location,Commissioned,Usage (h/year),Retired\nG-1,Lviv,3/25/2020,876,\n007,,2/1/2021,,1/2/2025",
        [
            ["Serial No", "Site", "In service", "Usage", "Retired"],
            ["G-1", "Lviv", date(2020, 3, 25), "10 %"],
            ["007", None, date(2021, 2, 1), None, date(2025, 1, 2)],
        ],
    ],
    ids=lambda named: str(len(named)),
)
def test_a_table_of_assets(named):
    context = LoadContext(Path("d.yaml"))
    file = write("a.csv", named) if isinstance(named, str) else workbook("a.xlsx", Fleet=named)
    assets = [convert(context, item, Asset) for item in read_items(context, node(file), Asset, ("assets",)).items]
    context.finish()
    assert [(each.asset, each.site and each.site.en, each.in_service, each.usage, each.retired) for each in assets] == [
        ("G-1", "Lviv", date(2020, 3, 25), 0.1, None),
        ("007", None, date(2021, 2, 1), None, date(2025, 1, 2)),
    ]
