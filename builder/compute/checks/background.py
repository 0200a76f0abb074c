"""Check that each of our notes on a treatise's prose has its words in the blocks that it names."""

from builder.compute.claims import unpunctuated
from builder.compute.references import refuse_repeats
from builder.problems import Problems
from builder.read.model import Treatise
from builder.read.text import plain


def check_background(treatise: Treatise, problems: Problems) -> None:
    background, blocks = treatise.background, {block.id: block for _, block in treatise.blocks()}
    for note in background.footnotes:
        for id in filter(None, note.blocks):
            if id not in blocks:
                problems.unknown(note.place, "block", id, blocks)
            elif unpunctuated(note.lemma) not in unpunctuated(plain(blocks[id].chinese)):
                advice = "Copy the lemma from its reading text."
                problems.add(note.place, f"“{note.lemma}” is not in the block {id}.", advice)
    notes = ((note.id, note.place) for note in background.footnotes)
    refuse_repeats("note", notes, "Rename one of them.", problems)
