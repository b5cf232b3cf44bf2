"""A small calculation is mostly start-up, so it must load only what it uses."""

import subprocess
import sys
from pathlib import Path

from scipy.fft import next_fast_len

from reportgen.methods.policy.solver.series import fast_length

POLICY = Path(__file__).parents[2] / "inputs/policy-10.yaml"
CALC = """
import atexit, sys
from reportgen.cli import main
atexit.register(lambda: print(*sys.modules, file=sys.stderr))
main(["calc", sys.argv[1]])
"""
SPECIAL = """
import math, sys
from reportgen.methods.special import special
early = special("erfcx")
assert math.isclose(early(2.0), math.exp(4) * math.erfc(2))
assert math.isclose(special("stdtrit")(1, 0.75), 1)
import scipy.special, scipy.stats
assert scipy.special.erfcx(0.3) == early(0.3) and scipy.stats.norm.cdf(0) == 0.5
"""
UNUSED = {"pandas", "matplotlib", "jinja2", "weasyprint", "scipy.special", "scipy.fft", "reportgen.builder.run"}
UNUSED |= {
    f"reportgen.{layer}.{name}" for layer in ("methods", "document") for name in ("sequence", "isolation", "crew")
}
UNUSED |= {"reportgen.description.records", "reportgen.document.compose", "reportgen.methods.fleet"}


def test_calc_of_a_policy_loads_nothing_of_the_other_sections():
    ran = subprocess.run([sys.executable, "-c", CALC, POLICY], capture_output=True, encoding="utf-8", check=True)
    loaded = set(ran.stderr.split())
    assert "reportgen.methods.policy.solver" in loaded
    assert loaded & UNUSED == set()


def test_scipy_is_whole_after_one_function_was_taken_from_it():
    subprocess.run([sys.executable, "-W", "error", "-c", SPECIAL], check=True)


def test_the_length_of_a_transform_is_scipys():
    lengths = [*range(1, 700), 4097, 100_001, 2**20 + 1]
    assert [fast_length(n) for n in lengths] == [next_fast_len(n, real=True) for n in lengths]
