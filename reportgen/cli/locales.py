"""The language of messages when no option names one."""

import locale
import os
import sys

from reportgen.language import LANGUAGES

# In the order of gettext, after our own.
_VARIABLES = ("REPORTGEN_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")


def preferred_language() -> str:
    wishes = next((value for name in _VARIABLES if (value := os.environ.get(name))), None) or _windows_locale()
    codes = (wish.lower().replace("-", "_").split(".")[0].split("_")[0] for wish in wishes.split(":"))
    return next((code for code in codes if code in LANGUAGES), "en")


def _windows_locale() -> str:
    if sys.platform != "win32":
        return ""
    import ctypes

    return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
