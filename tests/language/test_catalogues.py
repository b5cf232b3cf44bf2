import re

import pytest
import yaml

from reportgen.assets import TEMPLATES
from reportgen.language import LANGUAGES
from reportgen.language.catalogue import MARKUP, shipped_messages
from tests.language.named_messages import Source

TOPICS = sorted({path.stem for path in (TEMPLATES / "messages").glob("*/*.yaml")})
KEYS = {f"{topic}.{name}" for topic in TOPICS for name in shipped_messages("en", topic)}


def arguments(text):
    return {match["name"] for match in MARKUP.finditer(text) if match["name"] and match["forms"] is None}


def differences(first, second):
    """The messages that one catalogue lacks, or words with other arguments."""
    lacking = first.keys() ^ second.keys()
    return sorted(lacking | {key for key in first.keys() - lacking if arguments(first[key]) != arguments(second[key])})


@pytest.mark.parametrize("topic", TOPICS)
def test_every_language_has_every_message(topic):
    assert differences(*(shipped_messages(code, topic) for code in LANGUAGES)) == []


def test_a_missing_message_or_argument_is_noticed():
    assert differences({"a": "x", "b": "{time}", "c": "y"}, {"b": "{count}", "c": "z"}) == ["a", "b"]


@pytest.mark.parametrize("topic", TOPICS)
@pytest.mark.parametrize("code", LANGUAGES)
def test_messages_are_well_formed(code, topic):
    tree = yaml.compose((TEMPLATES / "messages" / code / f"{topic}.yaml").read_text(encoding="utf-8"))
    names = [key.value for key, _ in tree.value]
    assert len(names) == len(set(names)), "a name stands twice"
    for name, text in shipped_messages(code, topic).items():
        assert text.count("**") % 2 == 0, name
        for match in MARKUP.finditer(text):
            if match["forms"] is not None:
                assert match["forms"].count("|") + 1 in ((2, 3, 4) if code == "uk" else (2,)), name


@pytest.mark.parametrize("topic", TOPICS)
def test_ukrainian_has_no_russian_or_mixed_words(topic):
    for name, text in shipped_messages("uk", topic).items():
        words = MARKUP.sub(" ", text)
        assert not re.search("[ыэъёЫЭЪЁ]|[а-яіїє][a-z]|[a-z][а-яіїє]|[а-яіїє]'[яюєї]", words), name


@pytest.fixture(scope="module")
def source():
    return Source()


def test_every_message_that_is_named_exists(source):
    assert sorted(source.named - KEYS) == []


def test_every_message_is_named(source):
    patterns = [re.compile(pattern) for pattern in source.patterns if pattern.partition("\\.")[0] in TOPICS]
    unnamed = KEYS - source.named - source.possible
    assert sorted(key for key in unnamed if not any(pattern.fullmatch(key) for pattern in patterns)) == []


def test_the_deletion_of_a_message_would_be_noticed(source):
    """Named outright, in a condition, in a loop, through a helper and in a template."""
    assert {"family.circle", "reading.keys_for_value", "frame.sheet", "document.contents"} <= source.named
    # The others take a word of a result, and fail in the tests that print that result.
    assert len(source.named) > 2 / 3 * len(KEYS)
