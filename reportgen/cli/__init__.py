"""The command line: arguments in, messages out."""

from collections.abc import Sequence


def main(arguments: Sequence[str] | None = None) -> None:
    """Ends in `SystemExit`."""
    from reportgen.builder.workers import tune_process
    from reportgen.cli.app import app
    from reportgen.cli.streams import tolerate_any_encoding

    tolerate_any_encoding()
    tune_process()
    app(arguments, prog_name="reportgen")
