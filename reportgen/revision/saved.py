"""The part of results.json that is compared. Keys that it does not know are passed over, so later files open too."""

import gzip
import io
import json
import math
import zlib
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, AliasPath, Field, ValidationError, create_model

from reportgen.description import limits
from reportgen.forecast.requirements import Requirement
from reportgen.language import Msg, Text
from reportgen.methods.decisions import SavedModel
from reportgen.methods.method import method_of
from reportgen.problems import InputError, Place, Problem
from reportgen.revision.change import ChangedPlace, Group
from reportgen.revision.saved_plan import SavedPlan
from reportgen.sections import IN_DOCUMENT_ORDER

_MOST_MB = 200
_MOST_BYTES = _MOST_MB * 2**20


class SavedEquipment(SavedModel):
    id: str
    name: Text


class SavedFile(SavedModel):
    name: str
    sha256: str | None = None


class Provenance(SavedModel):
    version: str
    files: tuple[SavedFile, ...] = ()

    @property
    def checksums(self) -> dict[str, str | None]:
        return {file.name: file.sha256 for file in self.files}


class SavedChange(SavedModel):
    """A `Change` in the words of every language."""

    group: Group
    item: Text
    what: Text
    old: Text
    new: Text
    remark: Text
    operations: tuple[int, ...]
    marks: tuple[ChangedPlace, ...]


class SavedRevision(SavedModel):
    since: str | None
    is_partial: bool = False
    changes: tuple[SavedChange, ...]


class SavedWarning(SavedModel):
    severity: Literal["warning", "unmet"]
    code: str
    field: str
    text: Text


def _of_usual_depth(content: Any, depth: int = 0) -> Any:
    if depth > limits.NESTING:
        raise ValueError("nested too deeply")
    for inner in content.values() if isinstance(content, dict) else content if isinstance(content, list) else ():
        _of_usual_depth(inner, depth + 1)
    return content


class Saved(SavedModel):
    """What every results.json has. `saved_from` adds the sections."""

    format: Literal[1]
    provenance: Provenance
    equipment: SavedEquipment
    warnings: tuple[SavedWarning, ...]
    inputs: Annotated[dict[str, Any], AfterValidator(_of_usual_depth)]
    # None in a file of a release that made no plan.
    plan: SavedPlan | None = None
    revision: SavedRevision | None = None
    # None in a file of a release that had no such list.
    requirements: tuple[Requirement, ...] | None = None
    currency: Text | None = Field(None, validation_alias=AliasPath("inputs", "currency"))

    @property
    def revision_name(self) -> str | None:
        name = document.get("revision") if isinstance(document := self.inputs.get("document"), dict) else None
        return None if name is None else str(name)


def saved_from(content: object) -> Saved:
    """With an attribute for each section that the content has, of the type that its method reads."""
    present = (each for each in IN_DOCUMENT_ORDER if isinstance(content, dict) and content.get(each.name) is not None)
    sections: dict[str, Any] = {each.name: (method_of(each).saved, ...) for each in present if each.name != "plan"}
    model: type[Saved] = create_model("Saved", __base__=Saved, **sections)
    return model.model_validate(content)


def is_saved(path: Path) -> bool:
    return path.name.lower().endswith((".json", ".json.gz"))


def read_saved(path: Path) -> Saved:
    try:
        with path.open("rb") as file:
            return parse_saved(file.read(_MOST_BYTES + 1), str(path))
    except OSError as error:
        message = Msg("build.cannot_read", reason=error.strerror or str(error))
        raise InputError([Problem("error", message, place=Place(str(path)))]) from None


def parse_saved(data: bytes, file: str) -> Saved:
    """From JSON, which may be packed with gzip. `file` names it in an error."""
    place = Place(file)
    try:
        if data.startswith(b"\x1f\x8b"):
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(_MOST_BYTES + 1)
        if len(data) > _MOST_BYTES:
            raise InputError([Problem("error", Msg("diff.too_large", limit=_MOST_MB), place=place)])
        # json.loads also reads the UTF-16 that PowerShell makes of redirected output.
        return saved_from(json.loads(data, parse_float=_finite, parse_int=_whole, parse_constant=_finite))
    except ValidationError as error:
        problem = Problem("error", Msg("diff.not_results"), error.errors()[0]["loc"][:8], place)
    except json.JSONDecodeError as error:
        problem = Problem("error", Msg("diff.not_json"), place=Place(file, error.lineno, error.colno))
    except (ValueError, RecursionError, OSError, EOFError, zlib.error):
        problem = Problem("error", Msg("diff.not_json"), place=place)
    raise InputError([problem])


def _whole(digits: str) -> int:
    _finite(digits)
    return int(digits)


def _finite(digits: str) -> float:
    if not math.isfinite(number := float(digits)):
        raise ValueError(digits)
    return number
