"""Each kind of failure log that people keep."""

import re
import shlex
from collections import Counter
from datetime import date, datetime

import pytest

from reportgen.description import read_records
from reportgen.description.equipment import Clocks
from reportgen.description.records import Options
from tests.description.helpers import HEAD, error, read, said, workbook, write
from tests.description.records.logs import FAILED, PLAIN, RUNNING, codes, opened, table, units

# Headers whose words would mean something else beside another column of ages.
AGES = ("Running hours", "Survival time", "Hours from new", "Hours since installation", "Cycle count", "Repair time")
SAME = [
    ("engine,hours,failed", "41{i}7,{t},1", "41{i}7,{t},0"),
    ("Gearbox No.,Year,Hours at failure,Status", "{i}{i}3,201{i},{t},Failed", "{i}{i}3,201{i},{t},Still running"),
    ("built,SN,runtime,event", "199{i},7{i},{t},1", "199{i},7{i},{t},0"),
    ("k,service,failed", "{i},{t},yes", "{i},{t},no"),
    ("date,Наробіток;год,стан", "2020-01-0{i},{t},відмова", "2020-01-0{i},{t},справний"),
    ("№;Наработка, ч;Состояние", "{i};{t};отказ", "{i};{t};исправен"),
    ("hours,remarks", "{t},failed", "{t},suspended"),
    ("hours,whatever", "{t},F", "{t},S"),
    ("hours,repair hours,cost,failed", "{t},{i},1{i}0,1", "{t},,,0"),
    ("x,c,n", "{t},0,1", "{t},1,1"),
    ("n,c,x", "1,0,{t}", "1,1,{t}"),
    *((f"{age},failed", "{t},1", "{t},0") for age in AGES),
    ("hours,status (0 = failed)", "{t},0", "{t},1"),
    ("hours,in service", "{t},no", "{t},yes"),
    ("hours,Suspended", "{t},", "{t},x"),
    ("Напрацювання на кінець спостереження;Відмова", "{t};+", "{t};-"),
    ("Temp (C),Hours,Failed", "85,{t},1", "125,{t},0"),
    ("Event,TBF (h),Result", "{i},{t},Fracture", "{i},{t},Runout"),
    ("Life,Unit,Failed", "{t},hours,1", "{t},hours,0"),
    ("State F or S,Time to F or S (hr),Subset ID", "F,{t},A", "S,{t},A"),
    ("Failure number,hours,status", "{i},{t},F", "{i},{t},S"),
    ("T,E", "{t},1", "{t},0"),
    ("duration,observed", "{t},True", "{t},False"),
    ("Time,Censor,Freq", "{t},F,1", "{t},C,1"),
    ("Time,Censor,Freq", "{t},0,1", "{t},1,1"),
    ("time,is_censored", "{t},0", "{t},1"),
    ("category,time,quantity", "F,{t},1", "C,{t},1"),
    ("Number in State,State F or S,State End Time", "1,F,{t}", "1,S,{t}"),
    ("failures,right_censored", "{t},", ",{t}"),
    ("Failure times (h),Suspension times (h)", "{t},", ",{t}"),
    ("Відмови;Працюють", "{t};", ";{t}"),
    ("hours,failures,suspensions", "{t},1,0", "{t},0,1"),
    ("hours,Number failed,Number censored", "{t},1,", "{t},,1"),
    ("hours", "{t}", "{t}+"),
    ("hours,mode", "{t},seal", "{t},still running"),
    ("hours,Failure cause", "{t},seal", "{t},none"),
    ("Наробіток;Причина відмови", "{t};підшипник", "{t};планова заміна"),
    ("hours,cause", "{t},{i}", "{t},0"),
    ("hours,Failure date", "{t},2020-01-0{i}", "{t},"),
    ("lower,upper", "{t},{t}", "{t},inf"),
    ("xl,xr,c", "{t},{t},0", "{t},{t},1"),
]


@pytest.mark.parametrize("form", SAME, ids=lambda form: form[0])
def test_the_same_units_in_any_layout(form):
    assert units(table(*form)) == PLAIN


def test_two_lists_side_by_side():
    lines = [f"{time},{RUNNING[row] if row < 3 else ''}" for row, time in enumerate(FAILED)]
    assert units("\n".join(["failures,survivors", *lines])) == PLAIN


@pytest.mark.parametrize(
    "tail", ["28740,6", "28740,", "Total,6", "3193.3,", "3193.33,0.67", "28740,6\n3193,", "Mean,3193", ",6"]
)
def test_a_row_of_totals_or_means_is_left_out_and_named(tail):
    content = table("hours,failed", "{t},1", "{t},0", tail)
    assert (units(content), codes(content)) == (PLAIN, ["tables.ignored_rows"])


@pytest.mark.parametrize(("last", "is_life"), [("12240", False), ("2040", False), ("2041", True), ("12250", True)])
def test_a_lone_last_number_is_a_life_unless_it_is_the_sum_or_the_mean(last, is_life):
    assert len(units("\n".join(map(str, ["hours", *FAILED, last])))) == len(FAILED) + is_life


def test_chance_does_not_make_a_summary():
    assert units("hours,failed,note\n5,1,noisy\n7,0,average wear\n").total() == 2
    assert units("years\n1\n2\n3\n6\n").total() == 4
    assert units("years\n5\n3\n7\n4\n6\n5\n").total() == 6
    assert units(table("hours,failed", "{t},1", "{t},0", "28740,0")).total() == 10


@pytest.mark.parametrize(
    "header",
    [
        "time,event,entry",
        "age,failed,Age at entry",
        "stop,event,start",
        "time,event,left_trunc",
        "Age at end,failed,Age at start",
        "Вік,Відмова,Вік на початок спостереження",
    ],
)
def test_late_entry(header):
    assert units(f"{header}\n34.3,1,30\n45,0,0\n50,0,\n") == Counter(
        [(30, 34.3, 34.3, True), (0, 45, 45, False), (0, 50, 50, False)]
    )


@pytest.mark.parametrize(
    "content",
    [
        "lower,upper,count\n0,25,3\n25,50,2\n50,,4\n",
        "lower,upper,event,count\n25,25,Left,3\n25,50,Interval,2\n50,50,Right,4\n",
        "left,right,n\n,25,3\n25,50,2\n50,Inf,4\n",
        "Від, год;До, год;Кількість\n0;25;3\n25;50;2\n50;-;4\n",
        "Age from,Age to,count\n0,25,3\n25,50,2\n50,,4\n",
        "Start time,End time,count\n0,25,3\n25,50,2\n50,,4\n",
        "Інтервал напрацювання, год;Кількість\nдо 25;3\n25–50;2\nпонад 50;4\n",
        "Inspection time,Number failed,Number removed\n25,3,0\n50,2,4\n",
        "Readout (h),Cumulative failures,Sample size\n25,3,9\n50,5,9\n",
        "start,end,count\n0,25,3\n25,50,2\n50,,4\n",
        "from,to,failures,withdrawn\n0,25,3,0\n25,50,2,4\n",
        "from,to,at risk,failed\n0,25,9,3\n25,50,6,2\n",
        "Number in State,Last Inspected,State,State End Time\n3,0,F,25\n2,25,F,50\n4,50,S,50\n",
        "hours,count\n<25,3\n25-50,2\n>50,4\n",
        "Last good (h),Found failed (h),qty\n0,25,3\n25,50,2\n50,,4\n",
    ],
    ids=lambda content: content.partition("\n")[0],
)
def test_failures_between_bounds(content):
    assert units(content) == {(0, 0, 25, True): 3, (0, 25, 50, True): 2, (0, 50, 50, False): 4}


@pytest.mark.parametrize(
    "content",
    [
        "hours,event,count\n10,Left,2\n10,Right,8\n20,Left,5\n20,Right,3\n",
        "x,c,n\n10,-1,2\n10,1,8\n20,-1,5\n20,1,3\n",
        "Age at inspection,state,count\n10,cracked,2\n10,ok,8\n20,cracked,5\n20,ok,3\n",
        "hours,inspected,failed\n10,10,2\n20,8,5\n",
        "hours,cracked,not cracked\n10,2,8\n20,5,3\n",
    ],
    ids=lambda content: content.partition("\n")[0],
)
def test_the_state_found_at_one_inspection(content):
    assert units(content) == {(0, 0, 10, True): 2, (0, 10, 10, False): 8, (0, 0, 20, True): 5, (0, 20, 20, False): 3}


def test_repeated_inspections_bracket_a_failure():
    content = "unit,inspection hours,state\nA,10,ok\nA,20,ok\nA,30,failed\nB,10,ok\nB,20,ok\n"
    assert units(content) == {(0, 20, 30, True): 1, (0, 20, 20, False): 1}


def test_survivors_that_shrink_by_the_failures_are_one_batch():
    found = units("hours,failures,survivors\n10,2,8\n20,3,5\n30,1,4\n")
    assert found == {(0, 10, 10, True): 2, (0, 20, 20, True): 3, (0, 30, 30, True): 1, (0, 30, 30, False): 4}


@pytest.mark.parametrize(
    "content",
    [
        "Номер,Дата встановлення,Дата відмови\nP-1,14.07.2020,13.08.2020\nP-2,22.12.2024,\n",
        "id,Installed,Removed,Reason\nP-1,2020-07-14,2020-08-13,seal\nP-2,2021-01-01,2021-01-11,preventive\n",
        "id,install_date,end_date,status\n1,7/14/2020,8/13/2020,F\n2,12/22/2024,,S\n",
        "in service,failed,removed\n14/07/2020,13/08/2020,20/08/2020\n01/01/2021,,11/01/2021\n",
        "Installed,Failed\n14-Jul-20,13-Aug-20\n22.12.24,still running\n",
        "Дата ввода;Дата снятия\n14 липня 2020;13 серпня 2020\n22 грудня 2024;\n",
    ],
    ids=lambda content: content.partition("\n")[0],
)
def test_dates_give_ages_in_days(content):
    assert units(content, until=date(2025, 1, 1)) == {(0, 30, 30, True): 1, (0, 10, 10, False): 1}
    assert opened(content, until=date(2025, 1, 1))[0].unit == "d"


def test_dates_in_a_workbook_and_calendar_years():
    rows = [["installed", "failed"], [datetime(2020, 7, 14), datetime(2020, 8, 13)], [datetime(2024, 12, 22), None]]
    assert read_records(workbook("b.xlsx", Log=rows), Options(until=date(2025, 1, 1)))[0].times == (30, 10)
    found = units("Year installed,Year failed\n1998,2010\n2005,\n", until=date(2025, 1, 1))
    assert found == {(0, 12, 12, True): 1, (0, 20, 20, False): 1}


CAUSES = "hours,mode\n10,Seal\n20,bearing\n30,seal\n40,running\n"


def test_one_cause_alone_censors_the_others():
    assert opened(CAUSES)[0].causes == ("Seal", "bearing", "Seal", "")
    assert codes("hours,mode\n10,seal\n20,still going\n30,\n") == ["logs.blank_causes", "logs.letter_cause"]
    assert opened(CAUSES, mode="SEAL")[0].failed == (True, False, True, False)


REPAIRS = "asset,hours,failed\np-1,100,1\np-2,70,1\np-1,250,0\np-1,450,1\np-1,500,0\np-2,{}\n"
GAPS = Counter((0, t, t, failed) for t, failed in [(100, True), (150, False), (200, True), (50, False), (70, True)])


def test_readings_of_one_meter_give_the_gaps_between_renewals():
    assert units(REPAIRS.format("90,0")) == GAPS + Counter([(0, 20, 20, False)])
    assert codes(REPAIRS.format("90,0")) == []
    assert units(REPAIRS.format("90,1"), cumulative=True) == GAPS + Counter([(0, 20, 20, True)])
    assert units("boiler,hours\n1,10\n1,50\n2,20\n2,25\n", cumulative=True) == units("hours\n10\n40\n20\n5\n")
    assert units("hours\n10\n30\n", cumulative=True) == units("hours\n10\n20\n")


def test_growing_times_that_may_be_lives_are_read_so_with_both_readings():
    content = REPAIRS.format("90,1")
    [warning] = said(opened(content)[1].warnings)
    # 1460 h and 590 h over four failures.
    assert re.search("365.*147.5.*--cumulative", warning)
    assert (units(content), codes(content, cumulative=False)) == (units(content, cumulative=False), [])
    assert units(REPAIRS.replace("asset", "model").format("90,0"))[0, 450, 450, True] == 1


def test_what_may_be_a_sorted_list_is_not_taken_for_a_meter():
    for content in ("name,hours,failed\nfan,10,1\nfan,40,0\nfan,50,0\n", "Hour meter\n10\n50\n"):
        assert (units(content)[0, 10, 10, True], codes(content)) == (1, ["logs.may_be_cumulative"])


def test_readings_of_a_meter_count_from_the_installation():
    assert units("Odometer at install,Odometer at removal,failed\n7000,7400,1\n") == {(0, 400, 400, True): 1}


def test_a_trend_in_the_gaps_is_warned_of():
    content = "unit,hours,failed\n" + "".join(f"A,{time},1\n" for time in (600, 800, 900, 950, 980)) + "A,1000,0"
    # (4230 − 5·500)/(1000·√(5/12))
    assert "more often as the units age (Laplace statistic 2.68)" in said(opened(content)[1].warnings)[0]


def test_columns_where_and_ignore_read_any_table():
    content = "A,B,C,D\n5,1,x,0\n7,0,x,1\n9,1,y,1\n"
    found = opened(content, ["time=A", "status=B"], ["C=x"], ["D"])
    assert (found[0].times, found[0].failed, found[1].warnings) == ((5, 7), (True, False), ())
    assert [column.use.key for column in found[1].tables[0].columns[:2]] == ["logs.use_time", "logs.use_failed"]


@pytest.mark.parametrize(
    "content",
    [
        "L,U,T\n12,13,1\n19,inf,3\n",
        "hours,km,failed\n10,700,1\n20,900,0\n",
        "from,hours,failed\n5,10,1\n8,20,0\n",
        "hours,failed,weight\n10,1,1\n20,0,5\n",
        "hours,flag\n10,1\n20,0\n",
        "boiler,hours,failed\nEast,10,1\nEast,50,0\nWest,20,1\nWest,30,0\n",
        "start,end,status\n10,50,1\n20,90,0\n",
        "alpha,beta,failed\n13,700,1\n25,900,0\n",
        "hours,note\n10,seal\n20,still running\n",
        "n,hours,failed\n1,10,1\n1,20,1\n5,30,0\n",
        "hours,failed,Anzahl\n10,1,1\n20,1,1\n25,1,1\n30,0,12\n",
        "hours,failed,seit\n10,1,0\n20,1,15\n25,1,4\n30,0,22\n",
    ],
    ids=lambda content: content.partition("\n")[0],
)
def test_a_column_in_doubt_is_refused_with_a_line_that_settles_it(content):
    line = shlex.split(re.search("`(--column.*?)`", error(content, opened))[1])
    flags = list(zip(line[::2], line[1::2], strict=True))
    columns, ignored = ([value for flag, value in flags if flag == name] for name in ("--column", "--ignore"))
    assert opened(content, columns, (), ignored)[0].times


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        ("engine,failed\n4100,1\n4137,0\n", {}, "do not say what the columns hold"),
        ("year,failed\n2015,1\n2019,0\n", {}, "do not say what the columns hold"),
        ("hours,status\n5,failed\n6,lost\n", {}, "r.csv:3:2: error: “lost” does not say"),
        ("hours,flag\n5,1\n6,0\n", {}, "`--column censored=flag` if 1 is a unit still running"),
        ("hours,event\n5,interval\n", {}, "both of its bounds"),
        ("lower,upper\n9,5\n", {}, "lower bound is above"),
        ("time,event,entry\n5,1,6\n", {}, "r.csv:2:3: error: observation begins after"),
        ("x,c,tr\n5,0,60\n", {}, "“tr” may change the fit"),
        ("hours,inspected,failed\n10,1,2\n", {}, "do not add up"),
        ("installed,failed\n2020-01-01,\n2020-01-01,2021-01-01\n", {}, "--until"),
        ("installed,failed\n2020-01-01,2019-01-01\n", {}, "before its installation"),
        ("installed,failed\n2020-01-01,2022-01-01\n", {"until": date(2021, 1, 1)}, "after the end of the records"),
        ("installed,failed\n01/02/2020,2021-04-03\n", {}, "01/02/2020"),
        ("hours\n5\n", {"until": date(2021, 1, 1)}, "leave it out"),
        (CAUSES, {"mode": "shaft"}, "the records have “Seal”, “bearing”"),
        ("hours\n5\n", {"mode": "shaft"}, "no column gives causes"),
        ("hours\n5\n9\n2\n7\n", {"cumulative": True}, "name the column of the units"),
        ("hours;;\n410;760;980\n1490;1720;2110\n", {}, "in one column"),
        ("life,unit\n5,days\n70,hours\n", {}, "several units"),
        ("time,cens\n5,1\n6,0\n", {}, "seems to mark the failures"),
        ("hours,comment\n5,leak found\n6,still running in May\n", {}, "--column mode=comment"),
        ("hours\n5\n5\n", {"cumulative": True}, "fails twice"),
        ("unit,hours,wear\n1,10,0.1\n1,20,0.3\n2,10,0.2\n2,20,0.5\n", {}, "--limit"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(content, options, cause):
    assert cause in error(content, lambda text: opened(text, **options))


def test_the_keys_of_a_life():
    rows = ["B,2020-01-01,2020-01-11,seal", "B,2020-01-01,2020-01-03,shaft", "B,2020-01-27,,", "C,x,y,z"]
    write("r.csv", "\n".join(["Model,Put in,Came out,Why", *rows]))
    keys = "columns: {installed: Put in, removal_date: Came out, mode: Why}, where: {Model: B}"
    keys += ", mode: seal, until: 2020-02-01"
    description = read(f"{HEAD}policy: {{horizon: 1 year, elements: [{{id: a, life: {{records: r.csv, {keys}}}}}]}}")
    records = description.policy.elements[0].life.records
    assert (records.times, records.failed) == ((240, 48, 120), (True, False, False))
    assert Clocks.of(description).is_calendar(("policy", "elements", 0, "life"))
