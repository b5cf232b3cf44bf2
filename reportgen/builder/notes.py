"""A problem put into words in every language, so that it can be saved and shown again without the calculation."""

from __future__ import annotations

import os
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

from reportgen.language import Join, Msg, Phrase, Text
from reportgen.problems import Place, Problem


@dataclass(frozen=True)
class Note:
    """A warning or an error as it is saved and shown.

    `code` is the key of the message, and `accepted` the reason why it does not fail a strict build.
    """

    severity: str
    code: str
    field_name: str
    place: Place | None
    text: Text
    accepted: Text | None = None

    @classmethod
    def of(cls, problem: Problem) -> Note:
        return cls(problem.severity, problem.code, problem.field_name, problem.place, problem.text, problem.accepted)

    @classmethod
    def from_json(cls, saved: dict[str, Any]) -> Note:
        place = saved["place"] and Place(**saved["place"])
        accepted = Text(**saved["accepted"]) if saved.get("accepted") else None
        return cls(saved["severity"], saved["code"], saved["field"], place, Text(**saved["text"]), accepted)

    def as_json(self) -> dict[str, Any]:
        place, text = self.place and asdict(self.place), asdict(self.text)
        saved = {"severity": self.severity, "code": self.code, "field": self.field_name, "place": place, "text": text}
        return saved | ({"accepted": asdict(self.accepted)} if self.accepted else {})

    @property
    def fails_strict(self) -> bool:
        return self.severity in ("warning", "unmet") and not self.accepted

    @property
    def remark(self) -> Phrase:
        """The text, with the code by which it can be accepted, or the reason why it was."""
        if self.accepted:
            return Msg("accept.with_reason", text=self.text, reason=self.accepted)
        return Join([self.text, f"[{self.code}]"], " ") if self.fails_strict else self.text

    def relative_to(self, folder: Path) -> Note:
        """As it is saved: the same wherever the description's folder is."""
        if self.place is None:
            return self
        try:
            name = Path(os.path.relpath(self.place.file, folder)).as_posix()
        except ValueError:  # on another Windows drive
            return self
        return replace(self, place=replace(self.place, file=name))

    def under(self, folder: Path) -> Note:
        """As it is shown: with a path that the user can open."""
        if self.place is None:
            return self
        return replace(self, place=replace(self.place, file=str(folder / self.place.file)))

    def phrase(self) -> Phrase:
        """`file:line:column: severity: field: text`."""
        parts = (str(self.place or ""), Msg(f"severity.{self.severity}"), self.field_name, self.remark)
        return Join((part for part in parts if part != ""), ": ")
