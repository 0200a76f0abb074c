"""The reading pages: one for each section of a treatise."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby

from builder.collate.findings import Finding
from builder.collate.treatise import Collated
from builder.compute.claims import Claim
from builder.compute.stretches import stretches
from builder.read.model import Block, Pair, Section, Witness
from builder.read.text import NoteCall, spans_with, walk
from builder.render.addresses import block_numbers, section_path
from builder.render.apparatus import Apparatus, apparatus
from builder.render.commentary.marks import Marks
from builder.render.figures import FigureView
from builder.render.site import Outputs, Page, Site
from builder.render.tokens import Token, Tokenizer
from builder.render.wording.terms import Terms
from builder.render.workings.cards import cards_script
from calc.procedure import PLANETS


def reading_pages(site: Site, collated: Collated) -> Outputs:
    yield from section_pages(site, collated, collated.treatise.sections)


def section_pages(site: Site, collated: Collated, sections: Iterable[Section]) -> Outputs:
    treatise = collated.treatise
    terms, folded = Terms(site.edition.glossary, treatise.key), stretches(treatise)
    for section in sections:
        page = site.page(section_path(treatise, section), section.title, collated)
        number = treatise.sections.index(section) + 1
        view = SectionView(page, collated, section, number, terms, folded)
        yield page.render("section.html", section=section, view=view, planets=PLANETS)
        yield cards_script(page, view.claims, view.text.terms_used.values())


class SectionView:
    """What the templates ask of a section, beyond what its source holds."""

    def __init__(
        self,
        page: Page,
        collated: Collated,
        section: Section,
        number: int,
        terms: Terms,
        folded: dict[Block, range],
    ) -> None:
        self.collated, self.number, self.folded = collated, number, folded
        self._section = section
        self.text = Tokenizer(page, collated, terms)
        self.figures = FigureView(page, collated, section)
        self.marks = Marks(page, section)
        self.claims = [claim for claim in collated.readings if claim.section is section]
        self._by_span = {claim.span: claim for claim in self.claims}
        self.numbers = block_numbers(collated.treatise, section)
        nodes = (node for block in section.blocks for node in walk(block.chinese))
        self.calls = {node.note: node.label for node in nodes if isinstance(node, NoteCall)}
        known = collated.system.procedures
        self.procedures = {
            block: known[key]
            for block in section.blocks
            if (key := block.options.get("procedure")) in known
        }
        self.standing: dict[Block, list[Finding]] = defaultdict(list)
        for claim, finding in page.site.findings[page.treatise].items():
            if finding.stands:
                self.standing[claim.block].append(finding)

    @property
    def needs_margin(self) -> bool:
        return bool(self.procedures) or any(len(block.head) > 4 for block in self.numbers)

    @property
    def is_commented(self) -> bool:
        """A section that is not collated is no part of the treatise, and has no commentary."""
        return self._section.in_copies

    def apparatus(self, block: Block) -> Apparatus:
        return apparatus(self.collated, block)

    def claims_in(self, pair: Pair) -> list[Claim]:
        spans = spans_with(pair.chinese, "is")
        return [self._by_span[span] for span in spans if span in self._by_span]

    def in_witness(self, pair: Pair, witness: Witness) -> list[Token]:
        if witness.kind == "base":
            return list(self.text.base(pair.chinese, witness.key))
        wordings = self.collated.collations[witness.key].wordings
        return list(self.text.wording(wordings.get(pair, ()), witness.key))

    def ocr(self, block: Block) -> Iterator[tuple[bool, str]]:
        """The folded stretch in runs, each with whether it is the main text."""
        witness = self.collated.treatise.ocr
        assert witness, "only an OCR witness has stretches"
        collation, stretch = self.collated.collations[witness.key], self.folded[block]
        offsets = collation.copy.offsets_of_lines(stretch)
        for is_main, run in groupby(offsets, collation.main_text_offsets.__contains__):
            first, *rest = run
            yield is_main, witness.text[first : first + len(rest) + 1]
