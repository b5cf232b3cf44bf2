"""Crews for the tests, and a search tree evaluated the slow way, one wrong reading at a time."""

from itertools import accumulate, pairwise
from math import prod

from reportgen.description.models import Crew, Description, Equipment
from reportgen.language import Text
from reportgen.methods.crew.job import job_of
from reportgen.methods.crew.options import evaluate
from reportgen.methods.crew.results import CrewChoice

# The worked example of Romanenko 2015.
EXAMPLE = {"elements": 51, "check_time": 3, "repair_time": 5, "check_confidence": 0.995}


def described(isolation=None, **fields):
    equipment = Equipment(id="crew", name=Text.same("Crew"))
    return Description(equipment=equipment, crew=Crew(**EXAMPLE | fields), isolation=isolation)


def option(kind, size, **fields):
    return evaluate(job_of(described(**fields).crew), CrewChoice(kind, size), detailed=True)


def search(shape, size, defect, misread_level=None, towards=0):
    """The element that a search blames and its checks; None when there is no branch on the side of the misreading."""
    suspects, level = range(size), 0
    while len(suspects) > 1:
        edges = accumulate(shape.split(len(suspects), level, suspects.start), initial=suspects.start)
        branches = [range(*pair) for pair in pairwise(edges)]
        # The first branch whose output is wrong, or else the last.
        taken = next((place for place, branch in enumerate(branches) if defect <= branch[-1]), len(branches) - 1)
        taken += towards * (level == misread_level)
        if not 0 <= taken < len(branches):
            return None
        suspects, level = branches[taken], level + 1
    return suspects[0], level


def enumerated(shape, size, readings_per_check, confidence):
    """K, P, ρ and ρ_max, and the paper's estimates of the last two."""
    rows = []
    for defect in range(size):
        found, depth = search(shape, size, defect)
        assert found == defect
        astray = [search(shape, size, defect, level, towards) for level in range(depth) for towards in (-1, 1)]
        one_wrong = (1 - confidence) * confidence ** (readings_per_check * depth - 1)
        below = [prod(shape.outcomes_at(lower) for lower in range(level + 1, depth)) for level in range(depth)]
        distance = sum(abs(end[0] - defect) for end in astray if end)
        misses = (distance, sum(h + 1 for h in below) / 2, sum(below))
        rows.append((depth, confidence ** (readings_per_check * depth), *(miss * one_wrong for miss in misses)))
    checks, correct, deviation, published, published_max = (sum(column) / size for column in zip(*rows, strict=True))
    return checks, correct, deviation, max(row[2] for row in rows), published, published_max
