"""The part of results.json that is compared. Keys that it does not know are passed over, so later files open too."""

import json
import math
from pathlib import Path
from typing import Any, Literal

from pydantic import AliasPath, Field, JsonValue, ValidationError, create_model

from reportgen.forecast.requirements import Requirement
from reportgen.language import Msg, Text
from reportgen.methods.decisions import SavedModel
from reportgen.methods.method import method_of
from reportgen.problems import InputError, Place, Problem
from reportgen.sections import IN_DOCUMENT_ORDER

_MOST_MB = 200


class SavedEquipment(SavedModel):
    id: str
    name: Text


class Provenance(SavedModel):
    version: str


class SavedWarning(SavedModel):
    severity: Literal["warning", "unmet"]
    code: str
    field: str
    text: Text


class Saved(SavedModel):
    """What every results.json has. `saved_from` adds the sections."""

    format: Literal[1]
    provenance: Provenance
    equipment: SavedEquipment
    warnings: tuple[SavedWarning, ...]
    inputs: dict[str, JsonValue]
    # None in a file of a release that had no such list.
    requirements: tuple[Requirement, ...] | None = None
    currency: Text | None = Field(None, validation_alias=AliasPath("inputs", "currency"))


def saved_from(content: object) -> Saved:
    """With an attribute for each section that the content has, of the type that its method reads."""
    present = (each for each in IN_DOCUMENT_ORDER if isinstance(content, dict) and content.get(each.name) is not None)
    sections: dict[str, Any] = {each.name: (method_of(each).saved, ...) for each in present}
    model: type[Saved] = create_model("Saved", __base__=Saved, **sections)
    return model.model_validate(content)


def read_saved(path: Path) -> Saved:
    place = Place(str(path))
    try:
        if path.stat().st_size > _MOST_MB * 2**20:
            raise InputError([Problem("error", Msg("diff.too_large", limit=_MOST_MB), place=place)])
        # json.loads also reads the UTF-16 that PowerShell makes of redirected output.
        return saved_from(json.loads(path.read_bytes(), parse_float=_finite, parse_constant=_finite))
    except OSError as error:
        problem = Problem("error", Msg("build.cannot_read", reason=error.strerror or str(error)), place=place)
    except ValidationError as error:
        problem = Problem("error", Msg("diff.not_results"), error.errors()[0]["loc"][:8], place)
    except json.JSONDecodeError as error:
        problem = Problem("error", Msg("diff.not_json"), place=Place(str(path), error.lineno, error.colno))
    except (ValueError, RecursionError):
        problem = Problem("error", Msg("diff.not_json"), place=place)
    raise InputError([problem])


def _finite(digits: str) -> float:
    if not math.isfinite(number := float(digits)):
        raise ValueError(digits)
    return number
