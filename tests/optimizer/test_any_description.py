"""Whatever calculates is either searched or refused in words, and no proposal is worse than the present plan."""

import json

import pytest

import reportgen
from reportgen.builder.proposal_file import as_dict
from reportgen.document.proposal import proposal_blocks
from tests.generator import drawn


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(10, 18))
def test_a_drawn_description(seed, tmp_path):
    path = drawn(seed, subsystems="full", services="full", costs="full", crew="absent", fleet="absent").save(tmp_path)
    try:
        proposal = reportgen.optimize(path, write=tmp_path / "proposal.yaml")
    except reportgen.InputError:
        pytest.skip("this draft is refused")
    before, after = proposal.before, proposal.after
    assert {(it.code, it.id) for it in before.requirements if it.met} <= {
        (it.code, it.id) for it in after.requirements if it.met
    }
    assert not before.met or after.cost_per_year <= before.cost_per_year
    assert reportgen.calculate(tmp_path / "proposal.yaml").costs.per_year == pytest.approx(after.cost_per_year)
    assert list(proposal_blocks(proposal))
    json.dumps(as_dict(proposal), allow_nan=False)
