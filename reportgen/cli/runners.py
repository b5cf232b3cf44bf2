"""Text that a CI runner would obey as a command if it were printed.

GitHub Actions obeys a line that starts with `::` once its blanks are trimmed. It also obeys `##[` anywhere in a line,
as Azure Pipelines does `##vso[` and TeamCity `##teamcity[`. Their comparisons may skip invisible characters, so those
neither hide a command here nor serve to break one.
"""

import re

_UNSEEN = r"[^\w!-~]*"
_AT_THE_START = re.compile(rf"^({_UNSEEN}:)(?!\x20)(?={_UNSEEN}:)")
_ANYWHERE = re.compile(r"(#[^\w -~]*#[^ \[#]*)\[")


def without_commands(line: str) -> str:
    """With a space put into each command: `: :error::`, `## [error]`."""
    return _ANYWHERE.sub(r"\1 [", _AT_THE_START.sub(r"\1 ", line))
