"""The command line: arguments in, messages out."""

import sys
from collections.abc import Sequence
from typing import NoReturn


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    """Run a command and exit with its status."""
    from reportgen.builder.workers.tuning import tune_process

    tune_process()
    from reportgen.cli.app import run
    from reportgen.cli.streams import tolerate_any_encoding

    tolerate_any_encoding()
    sys.exit(run(arguments))
