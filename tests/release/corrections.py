"""The saved results of the releases that were wrong and have been corrected.

docs/upgrading.md names each, and the method's own tests hold the right value.
"""

from typing import NamedTuple


class Correction(NamedTuple):
    """`description` is a shell pattern over the names that the tests print, and each one that it names must differ.

    `relay-station` is that of the first release, `second/relay-station` that of the second, and `*relay-station` both.
    `fit` is for `fit --json`, and `table/<name>` for a saved table.

    `paths` are shell patterns, with spaces between, over the paths that a failing test prints, such as
    `policy.*.mtbf_h.low`, or `warnings.<code>` for a warning that has rightly come or gone. A corrected key must
    still be there.
    """

    description: str
    paths: str
    reason: str


CORRECTIONS: list[Correction] = [
    *(
        Correction("relay-station", f"policy.{case}.*", "the fan's life is not DN, and its random wear stayed steady")
        for case in ("current", "recommended", "strategies.condition")
    ),
    Correction("second/relay-station", "crew.* availability.* fleet.*", "a part was replaced before it was tested"),
    *(
        Correction(f"second/{name}", paths, reason)
        for name in ("relay-station", "generator-set", "every_key")
        for paths, reason in (
            ("isolation.*", "the charts weighed failures that the plan prevents, or that call nobody out"),
            ("availability.* spares.* combined.*", "a hidden unit failed again before its check; a rate was noise"),
        )
    ),
    Correction("second/renewals", "availability.* spares.* combined.*", "a rate from few simulated failures was noise"),
    Correction("second/every_key", "crew.* availability.*", "a part was replaced before it was tested"),
]
