"""Nothing of the sources is lost, and everything is translated and worked."""

import re
from html import unescape

import pytest

from builder.read.options import listed
from builder.read.text import Layer, NoteCall, Run, plain, spans_with
from calc.procedure import Case
from calc.system import system_keys


def as_typed(text):
    """The characters of the Zhonghua file, with the slips that we mend put back."""
    for node in text:
        if isinstance(node, NoteCall):
            yield node.label
        elif isinstance(node, Run):
            if node.layer is not Layer.STRUCK or node.change.marked:
                yield node.text
        elif "slip" in node.options:
            yield node.options["slip"]
        else:
            yield from as_typed(node.children)


def without_space(text):
    return re.sub(r"\s", "", text)


def test_the_sifen_sections_hold_every_character_of_their_source_in_order(collated):
    treatise = collated["sifen"].treatise
    labels, typed = {}, []
    for _, block in treatise.blocks():
        labels.update({n.note: n.label for n in block.chinese if isinstance(n, NoteCall)})
        typed += [labels.get(block.id, ""), *as_typed(block.chinese)]
    source = without_space(treatise.witness("zhonghua").text)
    assert without_space("".join(typed)).split("。") == source.split("。")


@pytest.mark.parametrize("key", ["santong", "qianxiang"])
def test_the_pages_hold_the_whole_of_an_ocr_source_in_order(key, collated, built_site):
    treatise, shown = collated[key].treatise, []
    for section in treatise.sections:
        html = (built_site / key / f"{section.slug}.html").read_text(encoding="utf-8")
        shown += re.findall(r'<p class="ocr"[^>]*>(.*?)</p>', html, re.DOTALL)
    text = unescape(re.sub("<[^>]*>", "", "".join(shown)))
    assert without_space(text).split("曰") == without_space(treatise.ocr.text).split("曰")


@pytest.mark.parametrize("key", system_keys())
def test_every_procedure_is_worked_beside_a_passage(key, collated):
    worked = {block.options.get("procedure") for _, block in collated[key].treatise.blocks()}
    # A rule whose words the edition lacks is worked beside its description.
    chronology = collated[key].treatise.chronology
    worked |= {rule.procedure for rule in (chronology.rules if chronology else ())}
    assert worked - {None} == set(collated[key].system.procedures)


@pytest.mark.parametrize("key", system_keys())
def test_each_clause_that_has_a_step_has_it_in_both_languages(key, collated):
    def steps(texts):
        spans = (span for text in texts for span in spans_with(text, "step"))
        return {step for span in spans for step in listed(span.options["step"])}

    for _, block in collated[key].treatise.blocks():
        chinese = steps(pair.chinese for pair in block.pairs)
        assert chinese == steps(pair.english for pair in block.pairs), block.id
        assert bool(chinese) == ("procedure" in block.options), block.id
        assert all(plain(pair.english) for pair in block.paragraphs), block.id


@pytest.mark.parametrize("key", system_keys())
def test_every_example_keeps_its_steps_and_reaches_a_result_in_other_years(key, collated):
    system = collated[key].system
    usual = {
        name: [step.id for step in procedure.working(Case(system.example_year)).steps]
        for name, procedure in system.procedures.items()
    }
    for year in system.years[::7]:
        for planet in ("mars", "venus"):
            for name, procedure in system.procedures.items():
                working = procedure.working(Case(year, planet))
                assert [step.id for step in working.steps] == usual[name], (name, year, planet)
                assert working.result, (name, year, planet)
