"""A page for each file of notes, and one that introduces a treatise's commentary."""

from collections.abc import Iterator
from itertools import groupby

from builder.collate.commentary.checked import Checked, CheckedCommentary
from builder.collate.commentary.progress import progress
from builder.collate.treatise import Collated
from builder.compute.commentary.claims import Earlier, Worked
from builder.read.commentary.model import Gloss
from builder.read.model import Block
from builder.read.text import Span, Text, plain, spans_with
from builder.render.commentary.workings import linking_to, working_id
from builder.render.site import Outputs, Page, Site
from builder.render.templating import macros
from builder.render.tokens import Token, Tokenizer
from builder.render.wording.terms import Terms
from builder.render.wording.words import words_of
from calc.expression import Expression
from calc.quantity import Quantity


def commentary_pages(site: Site, collated: Collated) -> Outputs:
    key = collated.treatise.key
    commentary = site.commentaries.get(key)
    if not commentary or not commentary.pages:
        return
    terms = Terms(site.edition.glossary, key)
    yield site.page(f"{key}/commentary/index.html", "The commentary", collated).render(
        "commentary/index.html",
        commentary=commentary,
        progress=list(progress(collated, commentary)),
    )
    for file, glosses in commentary.pages.items():
        page = site.page(commentary.path(glosses[0]), commentary.title(file), collated)
        view = NotesView(page, collated, commentary, glosses, terms)
        yield page.render("commentary/notes.html", commentary=commentary, file=file, view=view)


class NotesView:
    """What the templates ask of a page of notes, beyond what its source holds."""

    def __init__(
        self,
        page: Page,
        collated: Collated,
        commentary: CheckedCommentary,
        glosses: list[Gloss],
        terms: Terms,
    ) -> None:
        self._page, self._commentary, self._glosses = page, commentary, glosses
        self.section = commentary.targets[glosses[0].on].section
        chapter = collated.treatise.sections.index(self.section) + 1
        numbered = (block for block in self.section.blocks if block.kind != "note")
        self.numbers = {block: f"{chapter}.{n}" for n, block in enumerate(numbered, 1)}
        by_span = {each.claim.span: each for each in commentary.checked(glosses)}
        self.text = _NoteTokenizer(page, collated, terms, by_span)
        self.working_id = working_id
        self._ocr = collated.treatise.ocr.text.split("\n") if collated.treatise.ocr else []

    def by_block(self) -> Iterator[tuple[Block, list[Gloss]]]:
        targets = self._commentary.targets
        for block, glosses in groupby(self._glosses, lambda gloss: targets[gloss.on].block):
            yield block, list(glosses)

    def words(self, text: Text) -> str:
        return words_of(self._page, text)

    def raw(self, gloss: Gloss) -> list[tuple[int, str]]:
        numbers = (number for lines in gloss.lines for number in lines)
        return [(n, self._ocr[n - 1].strip()) for n in numbers if self._ocr[n - 1].strip()]

    def mendings(self, gloss: Gloss) -> list[tuple[str, Span]]:
        return [(plain(span.children), span) for span in spans_with(gloss.chinese, "slip")]

    def workings(self, gloss: Gloss) -> list[Worked]:
        claims = self._commentary.claims[gloss]
        return list(dict.fromkeys(worked for each in claims for worked, _ in each.claim.steps))

    def derivation(self, each: Checked) -> Expression | None:
        """A claim of one of our quantities shows how that quantity is derived."""
        found = each.claim.quantity.derivation
        if isinstance(found, Quantity) and not isinstance(found, Earlier):
            return found.derivation
        return found

    def beside_claim(self, each: Checked) -> Page:
        steps = {
            (worked.procedure, step): working_id(each.claim.gloss, worked, step)
            for worked, step in each.claim.steps
        }
        return linking_to(self._page, steps)

    def beside_working(self, gloss: Gloss, worked: Worked) -> Page:
        procedures = self._commentary.system.procedures
        steps = {
            (other.procedure, step.id): working_id(gloss, other, step.id)
            for other in self.workings(gloss)
            if other.year == worked.year and other.planet in ("", worked.planet)
            for step in procedures[other.procedure].working(other.case).steps
        }
        return linking_to(self._page, steps)


class _NoteTokenizer(Tokenizer):
    def __init__(
        self, page: Page, collated: Collated, terms: Terms, checked: dict[Span, Checked]
    ) -> None:
        super().__init__(page, collated, terms)
        self._checked = checked

    def _span(self, span: Span, kind: str, *, linking: bool) -> Iterator[Token]:
        each, slip, parts = self._checked.get(span), span.options.get("slip"), macros("commentary")
        if each:
            steps = [working_id(each.claim.gloss, *step) for step in each.claim.steps]
            yield "text", parts.figure_open(each, steps)
        if slip is not None:
            yield "text", parts.mending_open(slip)
        yield from super()._span(span, kind, linking=linking and not each)
        if slip is not None:
            yield "text", parts.mending_close(slip)
        if each:
            yield "text", parts.figure_close(each)
