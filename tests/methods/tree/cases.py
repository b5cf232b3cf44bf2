"""Descriptions typed as a user types them."""

import reportgen


def calculated(folder, text, equipment="{id: x}"):
    path = folder / "x.yaml"
    path.write_text(f"equipment: {equipment}\n{text}", encoding="utf-8")
    return reportgen.calculate(reportgen.load(path))
