"""Small descriptions, and the command line run in this process or in its own."""

import io
import os
import subprocess
import sys
import time
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from dataclasses import dataclass
from unittest import mock

import pytest

from reportgen.cli import main

# The quickest section to build: one division, and no plot.
FLEET = "fleet: {size: 120, monitored: 102}\n"
# No crew restores in a minute what takes five to repair.
UNMET_CREW = (
    "crew: {elements: 4, check_time: 3 min, repair_time: 5 min, check_confidence: 0.999, max_restore_time: 1 min}\n"
)
POLICY = """\
policy:
  horizon: 2 year
  interval: 1000 h
  iterations: 200
  elements:
    - id: fan
      name: Fan
      life: {distribution: weibull, scale: 3000 h, shape: 2}
      level: 0.5
      part_cost: 4
      service_cost: 1
"""
TABLE = "id,failure_rate,check_time\npsu,4e-6 /h,15 min\nmodem,9e-6 /h,10 min\n"
FROM_TABLE = "subsystems: parts.csv\nsequence: {method: rate_per_time, stop: {coverage: 0.6}}\n"
QUICK = ("--format", "html", "--lang", "en", "--jobs", "1")
_PLAIN_ENVIRONMENT = {"REPORTGEN_LANG": "en", "GITHUB_ACTIONS": "", "REPORTGEN_TRACEBACK": ""}


def describe(path, body=FLEET, id=None, name="Station"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"equipment: {{id: {id or path.stem}, name: {name}}}\n{body}", encoding="utf-8")
    return path


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def contents(folder):
    """Every file's bytes, the hidden ones too."""
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != "lock")
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def stamps(folder):
    """These change when a file is written again, even with the same bytes."""
    return {path: (path.stat().st_ino, path.stat().st_mtime_ns) for path in folder.rglob("*") if path.is_file()}


@dataclass
class Ran:
    status: int
    out: str
    err: str


def run(*arguments, encoding="utf-8", **environment):
    out, err = (io.TextIOWrapper(io.BytesIO(), encoding, write_through=True) for _ in range(2))
    with (
        mock.patch.dict(os.environ, _PLAIN_ENVIRONMENT | environment),
        redirect_stdout(out),
        redirect_stderr(err),
        pytest.raises(SystemExit) as stop,
    ):
        main(list(map(str, arguments)))
    return Ran(stop.value.code, out.buffer.getvalue().decode(encoding), err.buffer.getvalue().decode(encoding))


@contextmanager
def started(*arguments, python=("-m", "reportgen"), environment=None, **options):
    """A process of its own, leading its own group, which does not outlive the block."""
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"} | options
    variables = os.environ | _PLAIN_ENVIRONMENT | (environment or {})
    command = [sys.executable, *python, *map(str, arguments)]
    with subprocess.Popen(command, env=variables, start_new_session=True, **options) as process:
        try:
            yield process
        finally:
            process.kill()


def run_apart(*arguments, **options):
    with started(*arguments, **options) as process:
        out, err = process.communicate(timeout=300)
    return Ran(process.returncode, out, err)


def read_until(process, words):
    """Standard error, up to the line that holds these words."""
    lines = []
    for line in process.stderr:
        lines.append(line)
        if words in line:
            return "".join(lines)
    pytest.fail(f"the process ended without saying {words!r}: {''.join(lines)}")


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found
