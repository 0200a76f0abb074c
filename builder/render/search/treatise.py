"""What search finds in a treatise: its passages, rules and constants, and the notes on them."""

from collections.abc import Iterable, Iterator

from builder.collate.treatise import Collated
from builder.compute.claims import Claim
from builder.read.model import Block, Pair, Prose, Section
from builder.read.text import Text, walk
from builder.render.addresses import block_numbers, section_path
from builder.render.prose import prose_paragraphs
from builder.render.search.entry import Entry, Voice
from builder.render.site import Page, Site
from builder.render.wording.words import words_of


def treatise_entries(site: Site, collated: Collated) -> Iterator[Entry]:
    entries = _Entries(site.page("", "", collated), collated)
    yield from entries.constants()
    for section in collated.treatise.sections:
        yield from entries.section(section)
    yield from entries.commentary()


class _Entries:
    def __init__(self, page: Page, collated: Collated) -> None:
        self._page, self._site = page, page.site
        self._treatise, self._system = collated.treatise, collated.system
        self._keys = [collated.treatise.key]

    def _where(self, section: Section | None) -> str:
        name = self._system.name.english
        return f"{name} · {section.title} {section.chinese}".strip() if section else name

    def _prose(self, proses: Iterable[Prose | None]) -> list[str]:
        return [it for each in proses if each for it in prose_paragraphs(each, self._page.value)]

    def _sides(self, pairs: Iterable[Pair], caption: Text = ()) -> list[str]:
        both = [((), caption), *((pair.chinese, pair.english) for pair in pairs)]
        sides = ([words_of(self._page, each[side]) for each in both] for side in (0, 1))
        return [words for side in sides if (words := " ".join(filter(None, side)))]

    def _unit(self, claim: Claim) -> str:
        """The address of the passage or the row in which a claim stands."""
        rows = (
            f"{claim.block.id}.{row.id}"
            for row in claim.block.rows
            if any(claim.span in walk(cell.chinese) for cell in row.cells)
        )
        return self._site.addresses.of(self._treatise.key, next(rows, claim.block.id))

    def constants(self) -> Iterator[Entry]:
        """Those that the text states come first, and the cells of tables after the rest."""
        addresses, key = self._site.addresses, self._treatise.key
        stated = [(it, addresses.statement(key, it.key)) for it in self._system.quantities.values()]
        for quantity, claim in sorted(stated, key=lambda it: (not it[1], it[0].key.count("."))):
            name, shown = quantity.name, quantity.shown
            yield Entry(
                addresses.quantity(key, quantity.key),
                "constant",
                "ours" if not claim else "commentary" if claim.by else "text",
                self._keys,
                self._where(claim.section if claim else None),
                f"{name.chinese} {name.english}".strip(),
                [" · ".join(dict.fromkeys([shown, quantity.spelt]))],
                [name.chinese, name.english, shown],
                self._unit(claim) if claim else "",
            )

    def section(self, section: Section) -> Iterator[Entry]:
        path, where = section_path(self._treatise, section), self._where(section)
        texts = self._prose(part for part in section.parts if isinstance(part, Prose))
        names = [section.title, section.chinese]
        yield Entry(
            path, "page", "ours", self._keys, self._where(None), " ".join(names), texts, names
        )
        numbers = block_numbers(self._treatise, section)
        for block in section.blocks:
            place = f"{where} · {numbers[block]}" if block in numbers else where
            yield from self._block(block, f"{path}#{block.id}", place)

    def _block(self, block: Block, address: str, where: str) -> Iterator[Entry]:
        is_note, keys = block.kind == "note", self._keys
        is_ours = "editorial" in block.options or block.kind in ("figure", "ocr")
        voice: Voice = "ours" if is_ours else "commentary" if is_note else "text"
        texts = self._sides([*block.paragraphs, *block.head], block.caption)
        by, names = block.options.get("by", ""), [block.id.replace("-", " ")]
        own = Entry(address, "note" if is_note else "passage", voice, keys, where, by, texts, names)
        if rule := self._system.procedures.get(block.options.get("procedure", "")):
            names = [rule.name.chinese, rule.name.english]
            own = own._replace(kind="rule", heading=" ".join(names).strip(), names=names)
        yield own
        if rule:
            found = self._treatise.explanations.get(rule.key)
            proses = (
                [found.prose, *found.reasons.values(), *found.figures.values()] if found else []
            )
            texts = [*self._prose(proses), *filter(None, [rule.summary, rule.supplies])]
            part = f"{address}.{'explanation' if found else 'example'}"
            yield Entry(part, "explanation", "ours", keys, where, own.heading, texts)
        for row in block.rows:
            texts = self._sides(row.cells)
            yield Entry(f"{address}.{row.id}", "passage", voice, keys, where, "", texts)
        for note in self._treatise.background.footnotes:
            if block.id in note.blocks[:1]:
                part = f"{address.partition('#')[0]}#{note.id_under(block.id)}"
                names, texts = [note.lemma, note.english], self._prose([note.note])
                yield Entry(part, "footnote", "ours", keys, where, " ".join(names), texts, names)

    def commentary(self) -> Iterator[Entry]:
        if not (commentary := self._site.commentaries.get(self._treatise.key)):
            return
        for file, glosses in commentary.pages.items():
            path, keys = commentary.path(glosses[0]), self._keys
            texts = self._prose([file.introduction])
            yield Entry(
                path, "page", "ours", keys, self._where(None), commentary.title(file), texts
            )
            for gloss in glosses:
                where = self._where(commentary.targets[gloss.on].section)
                heading = " · ".join([f"{gloss.by.english} {gloss.by.chinese}", gloss.lemma])
                heading, address = heading.removesuffix(" · "), f"{path}#{gloss.id}"
                texts = self._sides(gloss.paragraphs)
                yield Entry(address, "note", "commentary", keys, where, heading, texts)
                if texts := self._prose([gloss.remark]):
                    yield Entry(address, "footnote", "ours", keys, where, heading, texts)
            for dispute in file.disputes:
                address, texts = f"{path}#{dispute.id}", self._prose([dispute.account])
                yield Entry(address, "footnote", "ours", keys, where, "", texts)
