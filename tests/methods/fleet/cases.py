"""Fleets for the tests, and the hypergeometric law in exact fractions."""

from fractions import Fraction
from math import comb

from reportgen.description.models import Description, Equipment, Fleet, SamplingRisks
from reportgen.language import Text


def risks(good=0.05, false_alarm=0.05, bad=0.15, miss=0.075):
    return SamplingRisks(good_share=good, false_alarm_risk=false_alarm, bad_share=bad, miss_risk=miss)


def described(**fields):
    return Description(equipment=Equipment(id="fleet", name=Text.same("Fleet")), fleet=Fleet(**fields))


def exactly_up_to(size, faulty, sample, accept):
    ways = sum(comb(faulty, m) * comb(size - faulty, sample - m) for m in range(min(accept, sample) + 1))
    return Fraction(ways, comb(size, sample))
