"""Tasks, steps and tables of states as manuals print them."""

import pytest

from tests.description.helpers import HEAD, error, read, write


def tasks(content):
    return f"{HEAD}services: [{{id: y, every: 1 year, checks: none}}]\ntasks: {write('w.csv', content)}\n"


@pytest.mark.parametrize(
    ("header", "cells", "hours"),
    [
        ("Frequency", "Monthly", (730, None)),
        ("Періодичність", "щокварталу", (2190, None)),
        ("Interval", "250 h or 6 months", (4380, 250)),
        ("Interval (hours)", "250", (None, 250)),
        ("Interval (months);Interval (hours)", "6;250", (4380, 250)),
        ("every", "48 h", (48, None)),
    ],
)
def test_hours_in_a_schedule_are_operating_hours(header, cells, hours):
    [task] = read(tasks(f"id;time, min;{header}\noil;5;{cells}")).tasks
    assert (task.every, task.every_operating) == hours


@pytest.mark.parametrize(
    "content",
    [
        "id;service;Man-hours;Technicians\noil;y;0.5;2",
        "id;service;Трудомісткість, люд.-год;Виконавців\noil;y;0,5;2",
        "id;service;Трудоемкость, чел.-мин;Время, мин\noil;y;30;15",
    ],
)
def test_labour_is_the_time_multiplied_by_the_people(content):
    [task] = read(tasks(content)).tasks
    assert (task.time, task.people) == (15, 2)


def test_labour_that_is_not_that_product_is_refused():
    assert "ignore: [Man-hours]" in error(tasks("id;service;Man-hours;people;time, min\noil;y;2;2;15"))


def test_limits_under_an_unknown_header_are_not_dropped():
    steps = write("s.csv", "task;action;Spec\noil;Measure;24 ± 0.5 V\n;Ripple;< 50 mV")
    assert "columns: {limits: Spec}" in error(tasks("id;service;time, min\noil;y;5") + f"steps: {steps}\n")


@pytest.mark.parametrize(
    "content",
    [
        "Fault;Qty;λ, FIT;{}\na;5;10;1;1\nb;1;30;0;1\nc;2;10;0;0",
        "Fault;Qty;Weight;{}\na;5;10;F;F\nb;1;30;P;F\nc;2;10;P;P",
        "Fault;MTBF, h;{}\na;6000;1;1\nb;10000;0;1\nc;15000;0;0",
        "Fault;Weight;{}\nNo fault;;0;0\na;5;1;1\nb;3;0;1\nc;2;0;0",
        "Состояние;Вероятность;{}\nИсправно;;1;1\na;0,5;0;0\nb;0,3;1;0\nc;0,2;1;1",
    ],
)
def test_a_matrix_gives_the_same_faults_in_each_form(content):
    matrix = write("m.csv", content.format("T1 (2 min);T2 (3 min)"))
    isolation = read(f"{HEAD}isolation: {{matrix: {matrix}}}\n").isolation
    weights = [fault.weight or fault.failure_rate for fault in isolation.faults]
    assert [weight / sum(weights) for weight in weights] == pytest.approx([0.5, 0.3, 0.2])
    assert [check.detects for check in isolation.checks] == [("a",), ("a", "b")]
