"""Every shipped message agrees with its counts. Ukrainian's first form is also that of 21 and 31."""

import re

import pytest

from reportgen.assets import TEMPLATES
from reportgen.language import Language, Msg, Num
from reportgen.language.catalogue import MARKUP, shipped_messages

# The place of the form that follows each count: 1 елемент, 2 елементи, 5 елементів.
FORMS = {"uk": {1: 0, 2: 1, 5: 2, 11: 2, 21: 0, 31: 0}, "en": {1: 0, 2: 1, 5: 1, 11: 1, 21: 1, 31: 1}}
# A limit is a round constant, and the others are shares, which take no plural form.
NOT_COUNTS = re.compile(r"limit|least|share|same|damage|\w+_share|solved")
# In "Table {table} lists" the argument is a label.
LABELS = re.compile(r"(tables?|figures?|section|appendix|step|таблиц\w+|рисун\w+|розділ\w*|додат\w+)\W*$", re.I)
PLURAL_NOUN = re.compile(r"\w{3,}(s|[бвгджзйклмнпрстфцчш]|нь)")
BEFORE_WORDS = re.compile(r"\{(\w+)\}(?:\*\*)? (?=([^\W\d]+))")


def messages(code):
    topics = sorted(path.stem for path in (TEMPLATES / "messages" / code).glob("*.yaml"))
    return {f"{topic}.{name}": text for topic in topics for name, text in shipped_messages(code, topic).items()}


def choices(text):
    return [(match["name"], match["forms"].split("|")) for match in MARKUP.finditer(text) if match["forms"] is not None]


def is_unit(text):
    return re.fullmatch(r"[^{}]*\{n:[^{}]*\}[^{}]*", text)


@pytest.mark.parametrize("code", FORMS)
def test_each_count_gets_its_form(code):
    counted = {key: text for key, text in messages(code).items() if choices(text)}
    assert len(counted) > 50
    for key, text in counted.items():
        for count, place in FORMS[code].items():
            expected = re.sub(r"\{\w+\}", str(count), text)
            for name, forms in choices(text):
                # Without the number beside it, a singular says that there is just one.
                chosen = place if f"{{{name}}}" in text or is_unit(text) else min(count - 1, 1)
                expected = expected.replace(f"{{{name}:{'|'.join(forms)}}}", forms[min(chosen, len(forms) - 1)])
            if is_unit(text):
                phrase, expected = Num(count, Msg(key)), f"{count} {expected}"
            else:
                phrase = Msg(key, **dict.fromkeys(re.findall(r"\{(\w+)", text), count))
            assert words(Language(code).plain(phrase)) == words(expected), (key, count)


def words(text):
    """Without markup and spaces, which printing changes."""
    return re.sub(r"[\W_]", "", text)


def test_the_forms_read_as_they_should():
    catalogue = "a: '{n} {n:рядок|рядки|рядків}'\nb: 'у {n:таблиці|таблицях}'\nc: '{n:доби|діб}'"
    ukrainian = Language("uk", {"messages/uk/own.yaml": catalogue.encode()})
    assert [ukrainian.plain(Msg("own.a", n=n)) for n in (1, 2, 11, 21)] == [
        "1 рядок",
        "2 рядки",
        "11 рядків",
        "21 рядок",
    ]
    assert [ukrainian.plain(Msg("own.b", n=n)) for n in (1, 2, 21)] == ["у таблиці", "у таблицях", "у таблицях"]
    assert ukrainian.plain(Num(21, Msg("own.c"))) == "21\u00a0доби"


def lost_numbers(catalogue):
    """The messages with the forms that follow a number, but without the number."""
    return [
        key
        for key, text in catalogue.items()
        for name, forms in choices(text)
        if f"{{{name}}}" not in text and not is_unit(text) and len(set(forms[1:])) > 1
    ]


def ones_in_words(catalogue):
    """The messages whose first form says "one", which would also be printed for 21."""
    return [
        key
        for key, text in catalogue.items()
        for name, forms in choices(text)
        if f"{{{name}}}" in text and re.search(r"\b(один|одн[аеіоу]\w{0,2}|єдин\w+)\b", forms[0])
    ]


def fixed_nouns(catalogue):
    """The messages in which a count stands before a noun of one form. The nouns are those that others inflect."""
    plurals = {forms[-1 if len(forms) < 4 else 2] for text in catalogue.values() for _, forms in choices(text)}
    nouns = {word for plural in plurals for word in plural.split() if PLURAL_NOUN.fullmatch(word)}
    return [
        f"{key}: {match[0]}{match[2]}"
        for key, text in catalogue.items()
        for match in BEFORE_WORDS.finditer(text)
        if match[2] in nouns and not NOT_COUNTS.fullmatch(match[1]) and not LABELS.search(text[: match.start()])
    ]


@pytest.mark.parametrize("code", FORMS)
def test_no_count_stands_before_a_noun_of_one_form(code):
    assert fixed_nouns(messages(code)) == []


def test_no_ukrainian_form_loses_its_number_or_takes_21_for_one():
    assert lost_numbers(messages("uk")) + ones_in_words(messages("uk")) == []


def test_each_kind_of_fault_is_noticed():
    catalogue = {
        "right": "{count} {count:рядок|рядки|рядків}, межа – {limit} рядків",
        "fixed": "з **{count}** рядків",
        "lost": "є {count:рядок|рядки|рядків}",
        "one": "{count:лише один рядок|рядки|рядків} ({count})",
    }
    assert fixed_nouns(catalogue) == ["fixed: {count}** рядків"]
    assert (lost_numbers(catalogue), ones_in_words(catalogue)) == (["lost"], ["one"])
