"""The marks on a reading page that say who comments on a clause."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from builder.compute.claims import unpunctuated
from builder.compute.commentary.places import lemma_ends, targets
from builder.read.commentary.model import Commentator, Gloss
from builder.read.model import Block, Pair, Section
from builder.read.text import READING, plain
from builder.render.site import Page
from builder.render.templating import macros
from builder.render.tokens import Token

_SHOWN = {"text", *(layer.value for layer in READING)}
#: A mark is a link, and must wait for the end of any other.
_DEPTH = {"claim": 1, "term": 1, "/claim": -1, "/term": -1}


class Marks:
    def __init__(self, page: Page, section: Section) -> None:
        self._page = page
        self._in_pair: dict[Pair, list[tuple[int, Gloss]]] = defaultdict(list)
        self._on_block: dict[Block, list[Gloss]] = defaultdict(list)
        self._commentary = commentary = page.site.commentaries.get(page.treatise)
        if not commentary or not commentary.claims or not page.collated:
            return
        # Found afresh, since `hanli serve` may have read this section again.
        places = targets(page.collated.treatise)
        for gloss in commentary.claims:
            if (target := places.get(gloss.on)) and target.section is section:
                self._on_block[target.block].append(gloss)
                whole = [
                    (p, len(unpunctuated(plain(p.chinese)))) for p in target.pairs if p.chinese
                ]
                for pair, end in lemma_ends(target, gloss.lemma)[:1] or whole[-1:]:
                    self._in_pair[pair].append((end, gloss))

    def _href(self, gloss: Gloss) -> str:
        assert self._commentary, "only a commentary has notes"
        return self._page.link(f"{self._commentary.path(gloss)}#{gloss.id}")

    def commentators(self, block: Block) -> list[tuple[Commentator, str]]:
        """Each who comments on a block, with the link to his first note there."""
        first: dict[Commentator, str] = {}
        for gloss in self._on_block.get(block, ()):
            first.setdefault(gloss.by, self._href(gloss))
        return list(first.items())

    def among(self, pair: Pair, tokens: Iterable[Token]) -> Iterator[Token]:
        """The tokens of a pair's Chinese, with each mark after the end of its lemma."""
        waiting = sorted(self._in_pair.get(pair, ()), key=lambda mark: mark[0])
        letters = depth = 0
        for kind, it in tokens:
            splits = waiting and kind in _SHOWN and not depth
            words = ""
            for piece in str(it) if splits else ():
                words += piece
                letters += len(unpunctuated(piece))
                if waiting and waiting[0][0] <= letters:
                    yield kind, words
                    words = ""
                    yield from self._due(waiting, letters)
            if not splits:
                yield kind, it
                letters += len(unpunctuated(str(it))) if kind in _SHOWN else 0
                depth += _DEPTH.get(kind, 0)
                yield from () if depth else self._due(waiting, letters)
            elif words:
                yield kind, words

    def _due(self, waiting: list[tuple[int, Gloss]], letters: int) -> Iterator[Token]:
        while waiting and waiting[0][0] <= letters:
            gloss = waiting.pop(0)[1]
            yield "text", macros("commentary").mark(gloss, self._href(gloss))
