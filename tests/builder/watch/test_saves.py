from pathlib import Path

from reportgen.builder.options import BuildOptions
from reportgen.builder.watch.saves import Saves
from tests.builder.helpers import describe, wait_until


def test_only_a_known_input_drops_a_build_and_an_output_is_no_save():
    path = describe(Path("a.yaml"))
    for folder in ("out/a", "out/.reportgen/staging"):
        Path(folder).mkdir(parents=True)
    with Saves({path.resolve()}, BuildOptions(Path("out"))) as saves:
        assert not any(
            saves._may_matter(Path(folder, "a.en.xlsx").resolve()) for folder in ("out/a", "out/.reportgen/staging")
        )
        Path("new-table.ods").write_text("x")
        saves.wait()
        describe(path, name="Other")
        wait_until(saves.input_was_saved)
        assert not saves._is_input(Path("new-table.ods").resolve())
