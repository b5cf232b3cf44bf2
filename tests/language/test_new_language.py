"""A language added as docs/architecture.md says, and with nothing else."""

import json
import shutil

from tests.copied_product import copy_product, run_python

DESCRIPTION = """\
equipment: {id: pump, name: {uk: Насос, en: Pump, pl: Pompa, pt-BR: Bomba}}
document: {organization: {uk: Завод, en: Works}}
fleet: {size: 120, sample: 20, accept: 1, faulty_share: 0.1}
tasks: tasks.csv
"""
TASKS = "id,name_uk,name_en,name_pt-BR,every,time\noil,Олива,Oil,Óleo,1 month,5 min\n"


def test_a_folder_of_messages_is_all_that_a_language_needs(tmp_path):
    copy_product(tmp_path)
    messages = tmp_path / "templates/messages"
    # One is begun from nothing, and the other from a copy.
    (messages / "pl").mkdir()
    (messages / "pl/document.yaml").write_text("summary: Streszczenie\n")
    shutil.copytree(messages / "en", messages / "pt-BR")
    for code in ("pl", "pt-BR"):
        (messages / code / "language.toml").write_text("position = 3\n")
    (tmp_path / "pump.yaml").write_text(DESCRIPTION, encoding="utf-8")
    (tmp_path / "tasks.csv").write_text(TASKS, encoding="utf-8")
    options = ("--lang", "pl,pt-br", "--format", "html,docx", "--strict", "--jobs", "1", "--messages", "pt-BR")
    run_python(tmp_path, "-m", "reportgen", "build", "pump.yaml", *options)

    def lacking(name, *expected):
        page = (tmp_path / "out" / name).read_text(encoding="utf-8")
        return [words for words in expected if words not in page]

    # Its own words, the user's, a borrowed text, the decimal comma, and the link to the other edition.
    assert lacking("pump/pump.pl.html", "Streszczenie", "Pompa", "Works", "0,368", "Português (Brasil)") == []
    assert lacking("pump/pump.pt-BR.html", '<html lang="pt-BR"', "Bomba", "Óleo", "0,368", "Polski") == []
    assert lacking("index.html", ">Polski</label>", "<dt>Português (Brasil)</dt>", "pump.pt-BR.docx") == []
    name = json.loads((tmp_path / "out/pump/results.json").read_bytes())["equipment"]["name"]
    assert (name["pl"], name["pt_BR"]) == ("Pompa", "Bomba")
