"""The results of release 508a518 that were wrong and have been corrected.

The manual names each under its method's heading, and that method's own tests hold the right value.
"""

from typing import NamedTuple


class Correction(NamedTuple):
    """`description` is a name in `promise.DESCRIPTIONS`, or `fit` for `fit --json`.

    `paths` is a shell pattern over the paths that a failing test prints, such as `policy.*.mtbf_h.low`, or
    `warnings.<code>` for a warning that is rightly gone. A corrected key must still be there.
    """

    description: str
    paths: str
    reason: str


CORRECTIONS: list[Correction] = [
    *(
        Correction("relay-station", f"policy.{case}.*", "the fan's life is not DN, and its random wear stayed steady")
        for case in ("current", "recommended", "strategies.condition")
    ),
]
