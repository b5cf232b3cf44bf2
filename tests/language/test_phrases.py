from datetime import date

import pytest
from hypothesis import given as for_all
from hypothesis import settings
from hypothesis import strategies as st

from reportgen.language import Language, Msg, Num, Symbol, Text, given, percent
from reportgen.language.numbers import rounded
from reportgen.language.units import CHECKS, MINUTES, PER_HOUR, YEARS

UK, EN = Language("uk"), Language("en")


@pytest.mark.parametrize(
    ("phrase", "ukrainian", "english"),
    [
        (Num(0.85), "0,85", "0.85"),
        (Num(4e-6, PER_HOUR), "4·10⁻⁶ год⁻¹", "4·10⁻⁶ h⁻¹"),
        (Num(4e-6, decimals=3), "4·10⁻⁶", "4·10⁻⁶"),
        (Num(81.65, MINUTES, digits=3), "81,7 хв", "81.7 min"),
        (Num(2.675, decimals=2), "2,68", "2.68"),
        (Num(16666.7), "16 667", "16 667"),
        (Num(1500), "1500", "1500"),
        (Num(9999.7), "10 000", "10 000"),
        (Num(-0.5), "−0,5", "−0.5"),
        (Num(-0.0), "0", "0"),
        (Num(0.00099996), "0,001", "0.001"),
        (Num(0.99996), "0,99996", "0.99996"),
        (Num(0.9999999999999999), "1", "1"),
        (percent(0.9996), "99,96 %", "99.96 %"),
        (Num(3e12), "3·10¹²", "3·10¹²"),
        (given(23.456789), "23,456789", "23.456789"),
        (Num(1.5, YEARS), "1,5 року", "1.5 years"),
        (Num(1.0001, YEARS), "1 рік", "1 year"),
        (120000, "120 000", "120 000"),
        (date(2026, 3, 1), "01.03.2026", "2026-03-01"),
        (Symbol("ρ_{max}"), "ρ_max", "ρ_max"),
    ],
)
def test_numbers_are_written_by_each_language_s_rules(phrase, ukrainian, english):
    assert UK.plain(phrase) == ukrainian.replace(" ", "\u00a0")
    assert EN.plain(phrase) == english.replace(" ", "\u00a0")


@pytest.mark.parametrize(
    ("count", "word"),
    [(0, "перевірок"), (1, "перевірка"), (2, "перевірки"), (5, "перевірок"), (11, "перевірок"), (21, "перевірка")],
)
def test_ukrainian_plurals(count, word):
    assert UK.plain(Num(count, CHECKS)) == f"{count}\u00a0{word}"


def test_arguments_are_never_read_as_markup():
    typed = "**{revision}** $x_1$ {{ 7*7 }}"
    assert EN.plain(Msg("document.revision", revision=Text.same(typed))) == f"Revision {typed}"


@settings(derandomize=True, deadline=None)
@for_all(st.floats(1e-200, 1e200), st.integers(1, 10))
def test_rounding_keeps_the_digits_asked_for(value, digits):
    assert float(rounded(Num(value, digits=digits)).value) == pytest.approx(
        value, rel=0.5001 * 10 ** (1 - digits), abs=0
    )


def test_no_number_is_printed_for_infinity():
    with pytest.raises(ValueError, match="cannot be printed"):
        EN.plain(Num(float("inf")))


def test_an_abbreviation_ends_its_sentence_with_one_full_stop():
    own = {"messages/uk/cards.yaml": b'duration: "**{time}**. Then {time}. End."'}
    said = Language("uk", own).plain(Msg("cards.duration", time=Num(2, Msg("units.pieces"))))
    assert said.split() == ["2", "шт.", "Then", "2", "шт.", "End."]
