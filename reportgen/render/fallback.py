"""What to do when an organisation's template fails: a mistake is an error, and an outgrown one is set aside."""

import re
import traceback
from collections.abc import Callable

import jinja2

from reportgen.assets import Overrides
from reportgen.language import Msg
from reportgen.problems import InputError, Place, Problem
from reportgen.render.released import release

# The failures that a change in reportgen's blocks, helpers or messages can cause.
_OF_A_CHANGE = (jinja2.TemplateError, AttributeError, LookupError, TypeError, ValueError)
_NO_ATTRIBUTE = re.compile(r"(\w+) object' has no attribute '(\w+)'")
_NO_NAME = re.compile(r"'(.+)' is undefined|No (?:filter|test) named '(.+)'")
_MESSAGE_KEY = re.compile(r"\w+\.\w+")


def with_fallback(render: Callable[[Overrides], str], overrides: Overrides) -> tuple[str, list[Problem]]:
    """The page, and a note for each template of an earlier release that had to give way to the shipped one."""
    notes: list[Problem] = []
    while True:
        try:
            return render(overrides), notes
        except Exception as error:
            name = _outgrown_template(error, render, overrides)
            notes.append(Problem("note", Msg("overrides.template_outgrown", template=name, cause=_cause(error))))
            overrides = _without(overrides, name)


def _outgrown_template(error: Exception, render: Callable[[Overrides], str], overrides: Overrides) -> str:
    """Raises when no released template is to blame."""
    stack = traceback.extract_tb(error.__traceback__)
    frames = [frame for frame in stack if frame.filename in overrides or frame.filename.endswith(".html")]
    own = [frame for frame in frames if frame.filename in overrides]
    if not own:
        # A shipped template may want a macro or a variable that an earlier one does not supply.
        if name := _hindering_template(render, overrides):
            return name
        raise error
    released = [frame.filename for frame in own if frame.filename in release().files]
    is_mistake = own[-1] is frames[-1] and _is_mistake(error, overrides[own[-1].filename])
    if released and not is_mistake:
        return released[-1]
    message = Msg("render.template_failed", cause=_cause(error))
    raise InputError([Problem("error", message, place=Place(own[-1].filename, own[-1].lineno))]) from None


def _is_mistake(error: Exception, source: bytes) -> bool:
    """Whether the earlier releases would have failed here too."""
    if isinstance(error, jinja2.TemplateNotFound):
        name = str(error.name)
        return name not in release().files and name.encode() in source
    if isinstance(error, KeyError) and _MESSAGE_KEY.fullmatch(key := str(error).strip("'")):
        return key not in release().messages and key.encode() in source
    if match := _NO_ATTRIBUTE.search(str(error)):
        kind, attribute = match.groups()
        return attribute.encode() in source and attribute not in release().attributes.get(kind, {attribute})
    if match := _NO_NAME.match(str(error)):
        return (match[1] or match[2]) not in release().names
    return not isinstance(error, _OF_A_CHANGE)


def _hindering_template(render: Callable[[Overrides], str], overrides: Overrides) -> str | None:
    """Sets the released templates aside one after another, and names the one with which the failure goes."""
    for name in sorted(release().files & overrides.keys()):
        if name.endswith(".html"):
            overrides = _without(overrides, name)
            try:
                render(overrides)
            except Exception:
                continue
            return name
    return None


def _without(overrides: Overrides, name: str) -> Overrides:
    return {other: data for other, data in overrides.items() if other != name}


def _cause(error: Exception) -> str:
    return f"{type(error).__name__}: {error}"
