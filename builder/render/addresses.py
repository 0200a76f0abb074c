"""Where each thing of the edition is: a path from the root, and a fragment."""

from collections.abc import Sequence

from builder.collate.treatise import Collated
from builder.compute.claims import Claim, unpunctuated
from builder.read.model import Block, Edition, Section, Treatise
from builder.read.text import plain
from calc.expression import Origin, PlanetOrigin


def section_path(treatise: Treatise, section: Section) -> str:
    return f"{treatise.key}/{section.slug}.html"


def chronology_path(treatise: Treatise) -> str:
    assert treatise.chronology, "only a treatise with a chronology has its page"
    return f"{treatise.key}/{treatise.chronology.id}.html"


def witness_path(treatise: Treatise, witness: str) -> str:
    return f"{treatise.key}/witnesses/{witness}.html"


def concordance_path(treatise: Treatise) -> str:
    return f"{treatise.key}/concordance.html"


def block_numbers(treatise: Treatise, section: Section) -> dict[Block, str]:
    """An old note has no number: it goes by its call."""
    numbered = (block for block in section.blocks if block.kind != "note")
    number = treatise.sections.index(section) + 1
    return {block: f"{number}.{n}" for n, block in enumerate(numbered, 1)}


def example_id(block: Block) -> str:
    return f"{block.id}.example"


def step_id(block_id: str, step: str) -> str:
    return f"{block_id}.step.{hyphenated(step)}"


def hyphenated(key: str) -> str:
    return key.replace("_", "-")


class Addresses:
    def __init__(self, edition: Edition, treatises: Sequence[Collated]) -> None:
        #: By `treatise#id` or `glossary#id`, as links are written in the source.
        self.by_id = {f"glossary#{e.id}": f"glossary.html#{e.id}" for e in edition.glossary}
        for work in (work for shelf in edition.bibliography for work in shelf.works):
            self.by_id[f"bibliography#{work.id}"] = f"bibliography.html#{work.id}"
        self._examples: dict[tuple[str, str], tuple[str, Block]] = {}
        self._statements: dict[tuple[str, str], Claim] = {}
        for collated in treatises:
            self._enter(collated)

    def _enter(self, collated: Collated) -> None:
        treatise = collated.treatise
        background = treatise.background
        for id in filter(None, (part.id for part in background.introduction)):
            self.by_id[f"{treatise.key}#{id}"] = f"{treatise.key}/index.html#{id}"
        for section, block in treatise.blocks():
            path = section_path(treatise, section)
            ids = [block.id, *(f"{block.id}.{row.id}" for row in block.rows)]
            ids += [n.id_under(block.id) for n in background.footnotes if block.id in n.blocks]
            if procedure := block.options.get("procedure"):
                ids.append(example_id(block))
                self._examples.setdefault((treatise.key, procedure), (path, block))
            self.by_id.update({f"{treatise.key}#{id}": f"{path}#{id}" for id in ids})
        if source := treatise.chronology:
            rows = (f".{each.id}" for year in source.years for each in year.statements)
            parts = [
                "-copies",
                *["-case"] * bool(source.episodes),
                *["-rules"] * bool(source.rules),
            ]
            for id in (source.id + part for part in ("", *parts, *rows)):
                self.by_id[f"{treatise.key}#{id}"] = f"{chronology_path(treatise)}#{id}"
        texts = {block: unpunctuated(plain(block.chinese)) for _, block in treatise.blocks()}

        def is_named(claim: Claim) -> bool:
            return "".join(claim.quantity.name.label[-1:]) + claim.text in texts[claim.block]

        # A constant is at home where the text gives it by name, or else where it first occurs.
        for claim in sorted(collated.readings, key=is_named, reverse=True):
            self._statements.setdefault((treatise.key, claim.quantity.key), claim)
            path = section_path(treatise, claim.section)
            self.by_id[f"{treatise.key}#{claim.id}"] = f"{path}#{claim.id}"

    def outline(self) -> object:
        """All that it can be asked, as plain values."""
        examples = [(key, path, block.id) for key, (path, block) in self._examples.items()]
        return self.by_id, examples, [(key, claim.id) for key, claim in self._statements.items()]

    def of(self, treatise: str, id: str) -> str:
        return self.by_id[f"{treatise}#{id}"]

    def statement(self, treatise: str, quantity: str) -> Claim | None:
        return self._statements.get((treatise, quantity))

    def quantity(self, treatise: str, key: str) -> str:
        claim = self.statement(treatise, key)
        return (
            self.of(treatise, claim.id)
            if claim
            else f"{treatise}/quantities.html#{hyphenated(key)}"
        )

    def example(self, treatise: str, procedure: str) -> str | None:
        if found := self._examples.get((treatise, procedure)):
            return f"{found[0]}#{example_id(found[1])}"
        return None

    def step(self, treatise: str, origin: Origin) -> str | None:
        if found := self._examples.get((treatise, origin.procedure)):
            planet = f";planet={origin.planet}" if isinstance(origin, PlanetOrigin) else ""
            return f"{found[0]}#{step_id(found[1].id, origin.step)}{planet}"
        return None
