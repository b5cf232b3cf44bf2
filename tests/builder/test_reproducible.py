from pathlib import Path

import pytest

from tests.builder.helpers import FROM_TABLE, POLICY, TABLE, contents, describe, run, run_apart

_ELSEWHERE = {
    "TZ": "Asia/Tokyo",
    "LC_ALL": "uk_UA.UTF-8",
    "REPORTGEN_LANG": "",
    "PYTHONHASHSEED": "7",
    "SOURCE_DATE_EPOCH": "1234567890",
}
_WITH_A_PLOT = "fleet: {mtbf: 20 h, restore_time: 1 h, required_availability: 0.96}\n"


# Laying out pages is slow, so the PDF is of a short document.
@pytest.mark.parametrize(
    ("body", "options", "made"),
    [
        (FROM_TABLE + POLICY, ("--format", "html"), "a/a.en.html"),
        (_WITH_A_PLOT, ("--format", "pdf", "--lang", "uk"), "a/a.uk.pdf"),
    ],
    ids=["html", "pdf"],
)
def test_the_same_bytes_whatever_the_folder_zone_locale_hash_seed_and_workers(body, options, made):
    """The two builds are seconds apart, so the clock differs too. The description has warnings, which have places."""
    there = Path("інша тека/описи").absolute()
    for folder in (Path("in"), there):
        describe(folder / "a.yaml", body + "document: {logo: missing.png}\n", name="{uk: Станція}")
        (folder / "parts.csv").write_text(TABLE + "Total,13e-6 /h,25 min\n")
    assert run("build", "in", *options, "--jobs", 1).status == 0
    ran = run_apart("build", there, *options, "--jobs", 2, cwd=there.parent, environment=_ELSEWHERE)
    assert ran.status == 0, ran.err
    first, second = contents(Path("out")), contents(there.parent / "out")
    assert {made, "a/results.json", "index.html"} < first.keys() == second.keys()
    assert [name for name in first if first[name] != second[name]] == []
