"""What people type into YAML: it is read as meant, or refused with its cause and place."""

import codecs
from datetime import date

import pytest

from reportgen.description import inputs_of
from reportgen.language import Text
from tests.description.helpers import FLEET, HEAD, error, errors, read, subsystem, warnings, with_subsystem

CREW = "crew: {elements: 9, check_time: 1 min, repair_time: 1 min, check_confidence: 0.99, specialists: 2, %s}\n"
OPTIMIZE = "policy:\n  horizon: 1 year\n  elements: [{id: a, life: {distribution: exp, mean: 1 year}}]\n  optimize: "
SEQUENCE = HEAD + "subsystems: [{id: a, mtbf: 1 year, check_time: 1 min}]\nsequence:\n  "


@pytest.mark.parametrize(
    ("key", "expected", "spellings"),
    [
        ("importance", 1e-6, ["1e-6", "1E-06", "10^-6", "10⁻⁶", "0,000001", "0.000 001"]),
        ("failure_rate", 4e-6, ["4·10⁻⁶ /h", "4*10^-6 1/год", "4×10^(−6) год⁻¹", "4∙10-6 год-1", "4000 FIT"]),
        ("failure_rate", 4e-6, ["4е-6 /год", "4 per million hours", "4 / 10^6 h", "0.004 /1000 h"]),
        ("failure_rate", 0.5 / 8760, ["0.5 /year", "0,5 на рік"]),
        ("error_probability", 0.85, ["0,85", "0,850", ".85", "85 %", "85%", "'0.85'"]),
        ("instrument_cost", 10_000, ["10 000", "10\u00a0000", "10\u202f000", "10\u2009000", "10 тис. грн", "$10000"]),
        ("instrument_cost", 1.5, ["1,5", "1.5", "1,50"]),
        ("instrument_cost", 1234567.5, ["1,234,567.5", "1.234.567,5", "1 234 567,5"]),
        ("check_time", 15, ["15хв", "15 хв.", "15 MIN", "900 s", "0,25 год", "15 хвилин", "0:15:00"]),
        ("check_time", 90, ["1 h 30 min", "1h30min", "1 год 30 хв", "1,5 години"]),
        ("mtbf", 720, ["1 month", "30 d", "30 діб", "1 міс"]),
        ("mtbf", 43_800, ["5 year", "5 years", "5 років"]),
        ("elements", 10, ["010", "10.0", "1e1", "10 шт."]),
        ("mandatory", True, ["true", "Yes", "так", "1"]),
        ("mandatory", False, ["FALSE", "no", "ні"]),
    ],
)
def test_the_number_meant(key, expected, spellings):
    for typed in spellings:
        assert getattr(subsystem(f"{key}: {typed}"), key) == pytest.approx(expected, rel=1e-15, abs=0), typed


@pytest.mark.parametrize("typed", ["no", "on", "010", "1.10", "1:30", "null", "1e3", "2026-03-01", "0x1F", "~"])
def test_ids_and_names_stay_text(typed):
    [read_back] = read(f"{HEAD}{FLEET}subsystems:\n- id: {typed}\n  name: {typed}\n").subsystems
    assert (read_back.id, read_back.name) == (typed, Text.same(typed))


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("check_time: 15", "give a unit"),
        ("failure_rate: 4e-6", "give a unit"),
        ("check_time: 1:30", "hours and minutes or minutes and seconds"),
        ("check_time: 15 m", "not a time"),
        ("check_time: 1 h 30", "not a time"),
        ("check_time: 10-15 min", "not a time"),
        ("failure_rate: 4e-6 h", "not a failure rate"),
        ("instrument_cost: 1,500", "1500 or 1.5?"),
        ("instrument_cost: 10 00", "not a number"),
        ("elements: 1.500", "1500 or 1.5?"),
        ("elements: 2.5", "not a whole number"),
        ("importance: .nan", "not a finite number"),
        ("mtbf: .inf", "not a finite number"),
        ("importance: 1e999", "over the limit"),
        ("check_time: -5 min", "cannot be negative"),
        ("error_probability: 85", "cannot be above 1"),
        ("error_probability: 101 %", "cannot be above 1"),
        ("check_time: 0 min", "cannot be zero"),
        ("mtbf: 0 h", "cannot be zero"),
        ("mandatory: maybe", "neither yes nor no"),
        ('name: "C:\\block"', "control character U+0008"),
    ],
)
def test_a_wrong_value_is_refused_at_its_place(line, cause):
    key = line.partition(":")[0]
    message = error(with_subsystem(line))
    assert message.startswith(f"d.yaml:5:{7 + len(key)}: error: subsystems[0].{key}: ")
    assert cause in message


def test_a_decimal_comma_between_braces_and_brackets():
    assert read(SEQUENCE + "stop: {coverage: 0,95}").sequence.stop.coverage == 0.95
    assert read(SEQUENCE + "stop: {time_limit: 1,5 h, coverage: 1}").sequence.stop.time_limit == 90
    assert read(HEAD + OPTIMIZE + "{levels: [0,5, 0,7]}").policy.optimize.levels == (0.5, 0.7)
    assert read(HEAD + OPTIMIZE + "{intervals: [1,5 d, 2 d]}").policy.optimize.intervals == (36, 48)
    assert read(HEAD + CREW % "hourly_rates: [200,150]").crew.hourly_rates == (200, 150)
    assert read(HEAD + CREW % "outcomes: [4,3,2]").crew.outcomes == (4, 3, 2)


def test_a_comma_in_doubt_is_named():
    assert "comma" in error(with_subsystem("name: {uk: Блок, живлення}"))
    assert "comma" in error(HEAD + CREW % "hourly_rates: [200,50]")
    assert "1500 or 1.5" in error(HEAD + FLEET + "instruments: [{id: a, cost: 1,500}]")


def test_a_comma_that_cuts_a_safety_note_between_brackets():
    [warning] = warnings(with_subsystem("safety: [Stop it., Не торкатися, доки, як слід, не вимкнено.]"))
    assert "subsystems[0].safety[1]: " in warning
    assert "cut after “Не торкатися”" in warning
    for whole in ('["Stay clear, or stop it."]', "[Wear gloves, Stay clear.]", "[Gloves, goggles]", "[Stop., wait.]"):
        assert warnings(with_subsystem(f"safety: {whole}")) == []
    assert warnings(with_subsystem("safety:", "  - Stay clear", "  - wear gloves.")) == []


def test_a_hash_that_cuts_a_name_short():
    [warning] = warnings(with_subsystem("name: Реле #3"))
    assert warning.startswith("d.yaml:5:11: warning: subsystems[0].name: “ #” starts a comment")
    assert warnings(with_subsystem("name: Реле  # the spare one", "elements: 3 #three")) == []
    assert subsystem('name: "Реле #3"').name.uk == "Реле #3"


def test_a_key_or_an_id_twice_gives_both_places():
    twice = error(with_subsystem("elements: 1", "Elements: 2"))
    assert twice.startswith("d.yaml:6:5: ")
    assert "first at 5:5" in twice
    twice = error(with_subsystem() + "  - id: a\n")
    assert twice.startswith("d.yaml:5:9: ")
    assert "first at 4:9" in twice


def test_an_unknown_key_or_id_gives_the_nearest_spelling():
    assert "did you mean “check_time”" in error(with_subsystem("chek_time: 1 min"))
    assert "“check_time”, but Cyrillic and Latin letters" in error(with_subsystem("\u0441heck_time: 1 min"))
    assert "choose from id, name" in error(with_subsystem("zzz: 1"))
    declared = "instruments: [{id: scope}]\n"
    assert "did you mean “scope”" in error(with_subsystem("instruments: [scop]") + declared)
    assert "Cyrillic and Latin letters" in error(with_subsystem("instruments: [sc\u043epe]") + declared)
    assert "look alike" in warnings(with_subsystem() + "  - id: \u0430\n")[0]


@pytest.mark.parametrize(
    "typed", ["2026-03-01", "01.03.2026", "1.3.2026", "1 березня 2026", "«1» березня 2026 р.", "March 1, 2026"]
)
def test_dates(typed):
    assert read(f"{HEAD}{FLEET}document:\n  date: {typed}").document.date == date(2026, 3, 1)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [("01/03/2026", "the day and the month is ambiguous"), ("2026-02-30", "no such date"), ("01.03.26", "not a date")],
)
def test_wrong_dates(typed, cause):
    assert cause in error(f"{HEAD}{FLEET}document:\n  date: {typed}")


CLEAN = with_subsystem("name: Блок живлення її ґанку", "check_time: 15 хв") + "document: {layout: framed}\n"


@pytest.mark.parametrize(
    "data",
    [
        *(CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251")),
        codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
        CLEAN.replace("\n", "\r\n").encode("cp1251"),
        CLEAN.replace("\n", "\r").encode(),
        CLEAN.replace("check_time", "Check Time").replace("layout: framed", "LAYOUT: Framed").encode(),
        CLEAN.replace("ї", "і\u0308").encode(),
        CLEAN.replace("    ", "\u00a0" * 4).encode(),
        f"---\n{CLEAN}...\n".encode(),
    ],
    ids=lambda data: str(len(data)),
)
def test_any_usual_way_of_saving_gives_the_same(data):
    assert inputs_of(read(data)) == inputs_of(read(CLEAN))


@pytest.mark.parametrize(
    "data", [CLEAN.encode().replace("б".upper().encode(), b"\xff"), "name: Gerät".encode("cp1252")]
)
def test_another_encoding_is_refused_and_not_garbled(data):
    assert "save it as UTF-8" in error(data)


def test_anchors_and_merge_keys():
    text = "x-usual: &usual {check_time: 5 min, elements: 7}\nsubsystems:\n- {<<: *usual, id: a}\n"
    first, second = read(HEAD + FLEET + text + "- {elements: 9, <<: [*usual], id: b}").subsystems
    assert [(each.check_time, each.elements) for each in (first, second)] == [(5, 7), (5, 9)]


@pytest.mark.parametrize("text", ["<b>", "a & b", "{{ 7*7 }}", "$x_1$", "100 %", "a\\b", '"a" ’b’', "**a** {x}"])
def test_markup_stays_as_typed_in_values_and_in_messages(text):
    assert subsystem(f"name: '{text}'").name == Text.same(text)
    assert f"“{text}”" in error(with_subsystem(f"mandatory: '{text}'"))


@pytest.mark.parametrize("typed", ["../x", "a/b", "a\\b", "..", ".hidden", "x.", "C:x", "NUL", "com1.a", "я" * 81])
def test_an_equipment_id_must_be_a_folder_name(typed):
    assert error(f"equipment:\n  id: {typed}\n{FLEET}").startswith("d.yaml:2:7: error: equipment.id: ")


def test_a_missing_translation_falls_back_with_a_warning():
    assert subsystem("name: {uk: Блок}").name == Text.same("Блок")
    assert "no English text" in warnings(with_subsystem("name: {uk: Блок}"))[0]
    assert subsystem().name == Text.same("a")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("name: Блок: запасний", "“: ” within a text"),
        ("name: {{ 7*7 }}", "in quotes"),
        ('name: "Азимут" М', "in quotes"),
        ("name: *star", "in quotes"),
        ("name: !important x", "in quotes"),
        ("name: [1]", "not a list"),
        ('name: "open', "not closed"),
        ("instruments: [a", "not closed"),
        ('name: "C:\\data"', "single quotes"),
        ("elements:3", "space after the colon"),
        ("\telements: 3", "tab"),
        (" elements: 3", "line up"),
    ],
)
def test_yaml_slips_are_explained(line, cause):
    message = error(with_subsystem(line))
    assert message.startswith("d.yaml:5:")
    assert cause in message


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "not a description"),
        ("- a", "not a description"),
        ("format: 2\nnew: 1", "update"),
        ("a: 1\n---\nb: 2", "own"),
    ],
)
def test_other_files(text, cause):
    assert cause in error(text)


def test_every_problem_at_once_in_the_order_of_the_file():
    text = with_subsystem("check_time: 15", "colour: red", "instruments: [dmm]", "mtbf: 1 year", "failure_rate: 1 FIT")
    places = [line.partition(": ")[0] for line in errors(text + "crew: {elements: 1}\n")]
    assert places == [f"d.yaml:{place}" for place in ("5:17", "6:5", "7:19", "8:11", "10:1", "10:1", "10:1", "10:18")]
