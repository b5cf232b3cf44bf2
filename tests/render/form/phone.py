"""A technician's phone: Chromium with a profile that outlasts it, and a description with one step of each kind."""

import csv
import io
from contextlib import contextmanager
from pathlib import Path

import yaml

import reportgen
from tests.browser import opened

DESCRIPTION = yaml.safe_load("""
equipment: {id: pump, name: {uk: Насос, en: Pump}, usage: [2000 h/year, 300 starts/year]}
document: {revision: "2"}
subsystems:
  - id: drive
    name: {uk: Привод, en: Drive}
    service: monthly
    parts:
      - id: bearing
        name: {uk: Підшипник, en: Bearing}
        count: 2
        life: {distribution: dn, mean: 20000 h, cv: 0.5}
        parameter: {name: {uk: Вібрація, en: Vibration}, nominal: 2, limit: 7, unit: {uk: мм/с, en: mm/s}}
        level: 0.6
        repair_time: 1 h
    steps:
      - {id: shake, part: bearing, action: {uk: Виміряти вібрацію, en: Measure the vibration}}
      - id: guard
        action: {uk: Перевірити кріплення огородження, en: See that the guard is tight}
        critical: true
        on_deviation: {uk: Підтягнути болти, en: Tighten the bolts}
      - {action: {uk: Виміряти тиск, en: Read the pressure}, min: -0.5, max: 1.5, unit: {uk: бар, en: bar}}
services:
  - id: monthly
    name: {uk: Щомісячне ТО, en: Monthly service}
    every: 1 month
    preparation: [{action: {uk: Попередити чергового, en: Tell the operator}}]
tasks:
  - {id: grease, name: {uk: Змащування, en: Greasing}, service: monthly}
  - {id: paint, name: {uk: Підфарбовування, en: Painting}, every: 3 month}
  - {id: flush, name: {uk: Промивання, en: Flushing}, every: 10 d}
policy: {horizon: 10 year, interval: 1 month, iterations: 200}
""")
MONTHLY = "service.monthly"


def built(folder, edition="en", **changes):
    path = Path(folder, "pump.yaml")
    path.write_text(yaml.safe_dump(DESCRIPTION | changes, allow_unicode=True), encoding="utf-8")
    reportgen.build(path, folder / "out", lang=edition, format="form")
    return folder / f"out/pump/pump.{edition}.form.html"


@contextmanager
def phone(form, profile=None, before=None):
    with opened([form], profile) as page:
        page.context.set_offline(True)
        page.set_default_timeout(10_000)
        if before:
            page.add_init_script(before)
        page.goto(form.as_uri())
        yield page


def choose(page, asset="P-1", visit=MONTHLY):
    if page.locator("select#asset").count():
        page.select_option("#asset", asset)
    else:
        page.fill("#asset", asset)
    page.select_option("#visit", visit)


def entry(page, item, position=""):
    return page.locator(f'.entry[data-item="{item}"][data-position="{position}"]')


def type_in(entry, text, role="value"):
    entry.locator(f"[data-role={role}]").fill(text)


def mark(entry, value, role="mark"):
    entry.locator(f"[data-role={role}][value={value}]").check()


def shown(within, selector=".verdict"):
    return [" ".join(text.split()) for text in within.locator(f"{selector}:visible").all_inner_texts()]


def pass_everything(page, by="Olena", date="2026-03-02"):
    page.fill("[name=date]", date)
    page.fill("[name=by]", by)
    for box in page.locator("[data-role=due][value=no]").all():
        box.check()
    for box in page.locator("[data-role=mark][value=pass]:visible").all():
        box.check()
    for box in page.locator("[data-role=value]:visible").all():
        box.fill("1")


def saved(page, folder, button=".save"):
    """The file that the button gives, and its rows."""
    with page.expect_download() as started:
        page.click(button)
    path = folder / started.value.suggested_filename
    started.value.save_as(path)
    return path, list(csv.DictReader(io.StringIO(path.read_bytes().decode("utf-8-sig"), newline="")))


def events(rows):
    return [" ".join(filter(None, map(row.get, ("event", "item", "position", "value", "result")))) for row in rows]
