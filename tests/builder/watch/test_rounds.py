import signal
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

import reportgen
from tests.builder.helpers import QUICK, contents, describe, read_until, started
from tests.description.helpers import write


def test_saves_of_every_kind_are_built_and_a_bad_edit_is_survived():
    path, page = describe(Path("in/a.yaml")), Path("in/out/a/a.en.html")
    with started("build", "in", "--out", "in/out", "--watch", *QUICK) as process:

        def round_that_says(words):
            read_until(process, words)
            read_until(process, "Watching")

        round_that_says("built")
        describe(Path("in/.a.yaml.swp"), id="a", name="Renamed").replace(path)
        round_that_says("built")
        assert "Renamed" in page.read_text(encoding="utf-8")

        good = contents(Path("in/out"))
        describe(path, "fleet: {size: [")
        round_that_says("error")
        assert contents(Path("in/out")) == good

        describe(path, name="Mended")
        round_that_says("built")
        assert "Mended" in page.read_text(encoding="utf-8")

        describe(Path("staged/b.yaml")).parent.replace("in/more")
        round_that_says("b.yaml")
        assert Path("in/out/b/b.en.html").exists()

        process.send_signal(signal.SIGINT)
        assert "Traceback" not in process.communicate()[1]
    assert process.returncode == 0


def test_a_shared_file_in_another_folder_is_watched_even_when_it_starts_out_wrong():
    write("common/base.yaml", "tasks: [{id: t, every: 1 month, time: 5 kg}]")
    write("in/a.yaml", "extends: ../common/base.yaml\nequipment: {id: a}")
    with started("build", "in", "--watch", *QUICK) as process:
        # It looks again once it knows of the other folder.
        for words in ("error", "Watching", "error", "Watching"):
            read_until(process, words)
        write("common/base.yaml", "tasks: [{id: t, name: Dusting, every: 1 month, time: 5 min}]")
        read_until(process, "built ")
        assert "Dusting" in Path("out/a/a.en.html").read_text(encoding="utf-8")


@pytest.mark.slow
def test_the_html_comes_first_and_a_newer_save_does_not_wait_for_stale_pdfs():
    path, page, pdf = describe(Path("in/a.yaml")), Path("out/a/a.en.html"), Path("out/a/a.en.pdf")
    with started("build", "in", "--watch", *QUICK, "--format", "pdf") as process:
        read_until(process, "Watching")
        first_pdf = pdf.read_bytes()
        # Frozen, the worker never ends the PDFs of the next save.
        (worker,) = psutil.Process(process.pid).children()
        worker.suspend()
        try:
            describe(path, name="Second")
            read_until(process, "the HTML in")
            assert ("Second" in page.read_text(encoding="utf-8"), pdf.read_bytes()) == (True, first_pdf)
            assert pdf in reportgen.build("in", lang="en", check=True).stale

            describe(path, name="Third")
            read_until(process, "the HTML in")
            assert "Third" in page.read_text(encoding="utf-8")

        finally:
            with suppress(psutil.NoSuchProcess):
                worker.resume()
        read_until(process, "Watching")
    reportgen.build("in", "plain", lang="en")
    assert contents(Path("out")) == contents(Path("plain"))
