"""What one calculation adds to the document."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from reportgen.document.blocks import Block, Items, Paragraph, Section, Table
from reportgen.language import Join, Msg, Phrase, Ref


@dataclass(frozen=True)
class Headline:
    """A line of the summary, the index and `calc`. Each number is a `Link` to its appendix step; no `Ref` is used.

    All headlines share one page, so an answer stays under about 250 characters whatever the input.
    """

    question: Phrase
    answer: Phrase
    # Thin evidence behind the other lines. It is boxed at the foot of the summary.
    is_doubt: bool = False
    # An order that names no cost, for the card of a description that schedules no work.
    is_for_site: bool = False
    # The key of the chapter or appendix that the summary names for it. Default: its section's first.
    section: str | None = None
    # The code of a requirement whose figure it gives. Where the table of requirements has that, the summary prints
    # only the `rest` of the answer, and with none leaves the line out.
    requirement: str | None = None
    rest: Phrase | None = None


@dataclass(frozen=True)
class SectionContent:
    headlines: Sequence[Headline] = ()
    # For the technician.
    chapters: Sequence[Section] = ()
    # For the reviewer: a subsection of the inputs appendix, and own appendices.
    inputs: Sequence[Section] = ()
    appendices: Sequence[Section] = ()
    # The tables that `calc` prints under the headlines; no `Ref` is used in them.
    terminal: Sequence[Table] = ()


Source = Literal["sakovych", "hnatiuk", "romanenko", "protsenko", "donchak"]


def cite(source: Source) -> Ref:
    """Prints as [1], and puts the paper among the references."""
    return Ref(f"source-{source}")


def span_of(keys: Sequence[str]) -> Phrase:
    """Tables or figures that follow one another, as in 7.1–7.4."""
    return Join(map(Ref, keys)) if len(keys) < 3 else Join([Ref(keys[0]), Ref(keys[-1])], "–")


def basis(key: str, assumptions: Sequence[Phrase], source: Phrase, departures: Sequence[Phrase]) -> Section:
    """The subsection that closes every calculation appendix."""
    blocks: list[Block] = [
        Items(Msg("document.assumptions"), assumptions),
        Paragraph(Msg("document.source", text=source)),
    ]
    if departures:
        blocks.append(Items(Msg("document.departures"), departures))
    return Section(key, Msg("document.basis"), blocks, "small-print")
