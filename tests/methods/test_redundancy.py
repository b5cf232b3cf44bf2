import math
import random

import numpy as np
import pytest
from scipy.stats import binom

from reportgen.methods.outages import FailurePattern, outage_share
from reportgen.methods.redundancy import RedundantGroup


def test_closed_forms():
    assert 1 - RedundantGroup(4, 3, 9, 1).unavailability == pytest.approx(4 * 0.9**3 * 0.1 + 0.9**4)
    # λT/2 and (λT)²/3, less their next terms.
    assert RedundantGroup(1, 1, 5e5, 0, 730).unavailability == pytest.approx(0.000730, abs=5e-7)
    assert RedundantGroup(2, 1, 5e5, 0, 17520).unavailability == pytest.approx(0.000399, abs=5e-7)
    assert RedundantGroup(2, 1, 1e12, 0, 1000).unavailability == pytest.approx(1e-18 / 3, rel=1e-6, abs=0)


@pytest.mark.parametrize("seed", range(30))
def test_the_means_are_those_of_the_binomial_sum_on_a_fine_grid(seed):
    draw = random.Random(seed)
    count = draw.choice([1, 2, 3, 5, 40])
    needed, mtbf, downtime = draw.randint(1, count), 10 ** draw.uniform(3, 5), draw.uniform(1, 50)
    interval = draw.choice([None, 10 ** draw.uniform(2, 4.5), 10 ** draw.uniform(3, 4.5)])
    times = (np.arange(20_000) + 0.5) / 20_000 * interval if interval else np.zeros(1)
    working = mtbf / (mtbf + downtime) * np.exp(-times / mtbf)
    outages = np.mean(needed * binom.pmf(needed, count, working) / mtbf)
    group = RedundantGroup(count, needed, mtbf, downtime, interval)
    assert group.unavailability == pytest.approx(np.mean(binom.cdf(needed - 1, count, working)), rel=1e-4, abs=0)
    assert group.outages_per_h == pytest.approx(outages, rel=1e-4, abs=0)
    share = outages * mtbf / (count * np.mean(working))
    pattern = FailurePattern("at_check", mtbf, ((interval, 1),)) if interval else FailurePattern("at_once", mtbf)
    assert math.isclose(outage_share(pattern, count, needed, downtime), share, rel_tol=1e-4)
