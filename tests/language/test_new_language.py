import json

from tests.copied_product import copy_product, run_python

DESCRIPTION = """\
equipment: {id: pump, name: {uk: Насос, en: Pump, pl: Pompa}}
document: {organization: {uk: Завод, en: Works}}
fleet: {size: 120, sample: 20, accept: 1, faulty_share: 0.1}
"""


def test_a_folder_of_messages_is_all_that_a_language_needs(tmp_path):
    copy_product(tmp_path)
    polish = tmp_path / "templates/messages/pl"
    polish.mkdir()
    (polish / "language.toml").write_text("position = 3\n")
    (polish / "document.yaml").write_text("summary: Streszczenie\nedition_pl: Polski\n")
    (polish / "index.yaml").write_text("own_name: Polski\nedition_pl: Po polsku\n")
    (tmp_path / "pump.yaml").write_text(DESCRIPTION, encoding="utf-8")
    options = ("--lang", "en,pl", "--format", "html", "--strict", "--jobs", "1", "--messages", "pl")
    run_python(tmp_path, "-m", "reportgen", "build", "pump.yaml", *options)
    page = (tmp_path / "out/pump/pump.pl.html").read_text(encoding="utf-8")
    # Its own words, the user's, a borrowed text, and the Polish decimal comma.
    assert [words for words in ("Streszczenie", "Pompa", "Works", "0,368") if words not in page] == []
    assert "Po polsku" in (tmp_path / "out/index.html").read_text(encoding="utf-8")
    assert json.loads((tmp_path / "out/pump/results.json").read_bytes())["equipment"]["name"]["pl"] == "Pompa"
