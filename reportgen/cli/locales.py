"""The language of messages."""

import locale
import os
import re
import sys
from collections.abc import Sequence
from itertools import pairwise

from reportgen.language import FALLBACK, LANGUAGES

# In the order of gettext, after our own.
_VARIABLES = ("REPORTGEN_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
_CODES = {code.lower(): code for code in LANGUAGES}


def preferred_language() -> str:
    """The first known language in the first variable that is set, such as `pl:uk_UA.UTF-8`."""
    values = filter(None, map(os.environ.get, _VARIABLES))
    locales = next(values, None) or _windows_locale()
    tags = (re.split("[.@]", name.lower())[0].replace("_", "-") for name in locales.split(":"))
    codes = (code for tag in tags for code in (tag, tag.partition("-")[0]))
    return next((_CODES[code] for code in codes if code in _CODES), FALLBACK)


def language_among(arguments: Sequence[str]) -> str | None:
    """What an option asks for, in a command line that may not parse. In `build`, `--lang` is of the documents."""
    words = [word for argument in arguments for word in argument.lower().split("=", 1)]
    options = ("--messages",) if words[:1] == ["build"] else ("--messages", "--lang")
    return next((_CODES[value] for name, value in pairwise(words) if name in options and value in _CODES), None)


def _windows_locale() -> str:
    if sys.platform != "win32":
        return ""
    import ctypes

    return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
