"""A copy of the product to add files to, as a developer would."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parent.parent


def copy_product(folder):
    for name in ("reportgen", "templates"):
        shutil.copytree(ROOT / name, folder / name)


def run_python(folder, *arguments):
    """Standard output of Python with the copy as its `reportgen`."""
    environment = os.environ | {"PYTHONPATH": str(folder), "PYTHONUTF8": "1", "REPORTGEN_LANG": "en"}
    command = [sys.executable, *arguments]
    ran = subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8", check=False)
    assert ran.returncode == 0, ran.stderr
    return ran.stdout
