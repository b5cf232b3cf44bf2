import ast
import re
from pathlib import Path

import pytest
import yaml

import reportgen
from reportgen.assets import TEMPLATES
from reportgen.language import LANGUAGES
from reportgen.language.catalogue import MARKUP, shipped_messages
from reportgen.language.languages import FACTS

TOPICS = sorted({path.stem for path in (TEMPLATES / "messages").glob("*/*.yaml")})
SOURCES = sorted(Path(reportgen.__file__).parent.rglob("*.py"))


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


def strings_in_the_product():
    """Whole strings, and patterns for those that are put together."""
    whole, patterns = set(), set()
    for path in SOURCES:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Constant) and isinstance(node.value, str):
                whole.add(node.value)
            elif isinstance(node, ast.JoinedStr) and isinstance(node.values[0], ast.Constant):
                patterns.add("".join(re.escape(p.value) if isinstance(p, ast.Constant) else ".+" for p in node.values))
    for path in TEMPLATES.rglob("*.html"):
        text = path.read_text(encoding="utf-8")
        whole.update(re.findall(r"""["'](\w+\.\w+)["'](?! ~)""", text))
        patterns.update(re.escape(start) + ".+" for start in re.findall(r"""["'](\w+\.\w*)["'] ~""", text))
    whole.update(language.missing_text for language in FACTS.values())
    return whole, [pattern for pattern in patterns if pattern.partition("\\.")[0] in TOPICS]


def test_every_message_named_exists_and_every_message_is_named():
    whole, patterns = strings_in_the_product()
    keys = {f"{topic}.{name}" for topic in TOPICS for name in shipped_messages("en", topic)}
    named = {key for path in SOURCES for key in re.findall(r'Msg\(\s*"([\w.]+)"', path.read_text(encoding="utf-8"))}
    assert sorted(named - keys) == []
    assert sorted(key for key in keys - whole if not any(re.fullmatch(pattern, key) for pattern in patterns)) == []
