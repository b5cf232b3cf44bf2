"""A bad row is an error that names it; a new file in a folder of logs rebuilds the documents."""

from hashlib import sha256

import pytest

import reportgen
from reportgen.document.records import provenance
from tests.builder.helpers import read_until, started, wait_until
from tests.log.fleets import HEADER, ONE, save

PLAIN = """\
equipment: {id: x}
document: {revision: 10}
subsystems: [{id: drive, steps: [{action: Look}], parts: [{id: belt, count: 2, mtbf: 900 h}]}]
services: [{id: to-1, every: 1 month, preparation: [{action: Stop}]}]
"""
GOOD = "A,2026-02-01,100,service,to-1,,, "


def problems(path):
    with pytest.raises(reportgen.InputError) as caught:
        reportgen.calculate(path)
    return [each for each in caught.value.problems if each.severity == "error"]


@pytest.mark.parametrize(
    ("row", "column", "words"),
    [
        ("B,2026-03-01,200,meter,,,,", 1, "`assets` has no “B”"),
        ("A,2025-03-01,,service,to-1,,,", 2, "before “A” entered service"),
        ("A,2026-03-01,90,meter,,,,", 3, "shows 90 after 100"),
        ("A,2026-02-03,173,meter,,,,", 3, "more than the hours that have passed"),
        ("A,2026-03-01,200,service,to-9,,,", 5, "no service “to-9”"),
        ("A,2026-03-01,200,task,to-1,,,", 5, "no task “to-1”"),
        ("A,2026-03-01,200,failure,drive,,,", 5, "no part “drive”"),
        ("A,2026-03-01,200,reading,drive.2,,,pass", 5, "no part or step “drive.2”"),
        ("A,2026-03-01,200,failure,belt,3,,", 6, "has 2 units"),
    ],
)
def test_a_bad_row_is_named(row, column, words, tmp_path):
    (error,) = problems(save(tmp_path, PLAIN + ONE, GOOD + row))
    assert (error.place.file.endswith("log.csv"), error.place.line, error.place.column) == (True, 3, column)
    assert words in error.text.en


def test_sound_rows_that_look_odd_are_read(tmp_path):
    log = """A,2026-01-01,5000,meter_reset,,,, A,2026-02-01,5105,reading,drive.1,,,pass
        A,2026-02-01,5100,service,to-1,,, A,2026-02-03,5177,reading,to-1.preparation-1,,,pass"""
    results = reportgen.calculate(save(tmp_path, PLAIN + ONE, log))
    assert (results.log.rows, results.log.operating_h, results.problems) == (4, 177, ())


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("mtbf: 900 h", "life: {log: failures}", "without their `position`"),
        ("count: 2, mtbf: 900 h", "life: {log: readings}", "needs the part’s `parameter`"),
        ("count: 2, mtbf: 900 h", "life: {log: failures, clock: starts}", "has the meter `starts`"),
        ("count: 2, mtbf: 900 h}", "mtbf: 900 h}, {id: fan, life: {log: failures}}", "no failure of “fan”"),
        ("count: 2, mtbf: 900 h", "life: {log: failures, mean: 5 h}", "mean"),
        (ONE, "", "assets"),
        ("01}]", "01}, {asset: A, in_service: 2026-01-02}]", "“A”"),
        ("01}]", "01, retired: 2025-01-01}]", "before `in_service`"),
    ],
)
def test_what_cannot_be_taken_from_the_log_is_refused(old, new, words, tmp_path):
    (error,) = problems(save(tmp_path, (PLAIN + ONE).replace(old, new), GOOD + "A,2026-03-01,200,failure,belt,,,"))
    assert words in error.text.en


def test_an_unknown_item_of_an_earlier_revision_is_a_note(tmp_path):
    header = "asset,date,hours,event,item,revision\n"
    results = reportgen.calculate(save(tmp_path, PLAIN + ONE, "A,2026-02-01,100,task,gone,9", header))
    assert [(each.severity, each.place.line) for each in results.notes] == [("note", 2)]
    assert (results.log.outdated, results.log.operating_h) == (1, 100)
    assert len(problems(save(tmp_path, PLAIN + ONE, "A,2026-02-01,100,task,gone,10", header))) == 1


def test_years_before_the_first_row_are_a_warning_unless_log_from_is_given(tmp_path):
    def codes(dates):
        path = save(tmp_path, f"{PLAIN}assets: [{{asset: A, {dates}}}]", GOOD + "A,2026-03-01,200,meter,,,,")
        return [each.code for each in reportgen.load(path).origin.warnings]

    assert codes("in_service: 2020-01-01") == ["log.silent"]
    assert codes("in_service: 2020-01-01, log_from: 2026-01-01") == codes("in_service: 2025-11-01") == []


def test_a_new_file_in_the_folder_rebuilds_the_documents(tmp_path):
    path = save(tmp_path, f"{PLAIN}{ONE}log: returns/")
    (tmp_path / "returns").mkdir()

    def built():
        return reportgen.build(path, tmp_path / "out", lang="en", format="html").outcomes[0].state

    assert (built(), built()) == ("built", "current")
    (tmp_path / "returns/1.csv").write_text(HEADER + "A,2026-03-01,200,failure,belt,,,\n")
    assert (built(), built()) == ("built", "current")
    assert "Data from the service log" in (tmp_path / "out/x/x.en.html").read_text()
    (tmp_path / "returns/1.csv").unlink()
    assert built() == "built"


def test_a_folder_of_logs_has_one_checksum(tmp_path):
    (tmp_path / "returns").mkdir()
    texts = [f"{HEADER}A,2026-03-0{day},200,meter,,,,\n" for day in (1, 2, 3)]
    for number, text in enumerate(texts):
        (tmp_path / f"returns/{number}.csv").write_text(text, newline="")
    results = reportgen.calculate(save(tmp_path, f"{PLAIN}{ONE}log: returns/"))
    _, folder = next(block for block in provenance(results).blocks if hasattr(block, "rows")).rows
    assert folder.cells[1].replace("\n", "") == sha256("".join(texts).encode()).hexdigest()


@pytest.mark.slow
def test_a_watch_hears_of_a_new_file_in_the_folder(tmp_path):
    (tmp_path / "returns").mkdir()
    (tmp_path / "own").mkdir()
    path = save(tmp_path / "own", f"{PLAIN}{ONE}log: ../returns")
    with started("build", path, "--watch", "--out", tmp_path / "out", "--lang", "en", "--format", "html") as process:
        read_until(process, "Watching")
        (tmp_path / "returns/1.csv").write_text(HEADER + "A,2026-03-01,200,failure,belt,,,\n")
        wait_until(lambda: "The log has 1\u00a0row" in (tmp_path / "out/x/x.en.html").read_text(encoding="utf-8"))
