"""Which differences from a release's results the corrections excuse."""

from fnmatch import fnmatchcase

from tests.release.corrections import CORRECTIONS
from tests.release.promise import MISSING


def check_only_corrected(changed, corrections):
    patterns = [pattern for correction in corrections for pattern in correction.paths.split()]
    for pattern in patterns:
        assert any(fnmatchcase(path, pattern) for path in changed), f"nothing differs at {pattern}"
    broken = {
        path: (old, new)
        for path, (old, new) in changed.items()
        if not any(fnmatchcase(path, pattern) for pattern in patterns)
        or (new == MISSING and not _in_shortened_list(path, changed))
    }
    assert broken == {}


def _in_shortened_list(path, changed):
    lengths = {key.removesuffix("length"): new for key, (_, new) in changed.items() if key.endswith(".length")}
    return any(
        path.startswith(start) and length != MISSING and int(path.removeprefix(start).split(".")[0]) >= length
        for start, length in lengths.items()
        if not path.startswith(f"{start}length")
    )


def corrections_of(name):
    return [correction for correction in CORRECTIONS if fnmatchcase(name, correction.description)]


def rightly_warns(name):
    return any("warnings." in correction.paths for correction in corrections_of(name))
