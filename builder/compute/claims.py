"""The places where a text states a value, each bound to its quantity."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from builder.characters import slipped_in
from builder.compute.checks.disguises import is_disguised
from builder.problems import Problems
from builder.read.model import Block, Section, Treatise
from builder.read.options import check_id
from builder.read.text import Span, plain, spans_with
from calc.numerals import UnreadableError
from calc.quantity import Quantity
from calc.system import System

#: Stands for a value that cannot be read in our copy.
ILLEGIBLE = "□"
_PUNCTUATION = str.maketrans("", "", "，。、；：！？「」『』　 ")


def unpunctuated(text: str) -> str:
    return text.translate(_PUNCTUATION)


@dataclass(frozen=True, eq=False)
class Claim:
    id: str
    quantity: Quantity
    span: Span
    block: Block
    section: Section

    def __repr__(self) -> str:
        return f"<claim {self.id}>"

    @property
    def by(self) -> str:
        """The commentator, or "" in the treatise's own words."""
        return self.block.options.get("by", "")

    @property
    def is_in_copies(self) -> bool:
        """Is every copy expected to have it? A note or an extract may belong to only one."""
        return not self.by and self.section.in_copies

    @cached_property
    def text(self) -> str:
        """What the reading text has here."""
        return unpunctuated(plain(self.span.children))


def bind_claims(treatise: Treatise, system: System, problems: Problems) -> Iterator[Claim]:
    for section, block in treatise.blocks():
        claimed = list(spans_with(block.chinese, "is"))
        for span in set(spans_with(block.everything, "is")).difference(claimed):
            problems.add(span.place, "Only the treatise's own words make claims.", "Use {{key}}.")
        for span in claimed:
            key = span.options["is"]
            if key not in system.quantities:
                problems.unknown(span.place, "quantity", key, system.quantities)
                continue
            claim = Claim(_id(block, span, problems), system.quantities[key], span, block, section)
            _check_readable(claim, problems)
            yield claim


def _id(block: Block, span: Span, problems: Problems) -> str:
    id = f"{block.id}.{span.options['is'].replace('_', '-').removeprefix(block.id + '.')}"
    if "id" not in span.options:
        return id
    check_id(span.options["id"], span.place, problems)
    return f"{id}.{span.options['id']}"


def _check_readable(claim: Claim, problems: Problems) -> None:
    quantity, text, place = claim.quantity, claim.text, claim.span.place
    try:
        spelt = quantity.spelt
    except ValueError as error:
        problems.add(
            place, f"{quantity.key} cannot be spelt: {error}.", "Mend its notation in calc."
        )
        return
    if not text or ILLEGIBLE in text or "garbled" in claim.span.options or is_disguised(text):
        return
    try:
        quantity.notation.read(text)
    except UnreadableError as error:
        problems.add(
            place,
            f"Unreadable numeral: {error}.{slipped_in(text)}",
            f"Mark a value written like {spelt}, or add “garbled” if the copy really reads so.",
        )
