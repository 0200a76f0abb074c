"""What a release's worked examples find, for every year and planet."""

import json
from collections.abc import Callable
from typing import Any, NamedTuple

from selectolax.lexbor import LexborHTMLParser


class Worked(NamedTuple):
    """One case. How its steps are set out and worded is left aside."""

    #: A hash of what each step finds.
    steps: int
    #: The conclusion in Chinese, and its day.
    answer: str
    #: The conclusion in English.
    translation: str


#: By planet (or ""), then by year. The year is None on a page that no year changes.
Cases = dict[str, dict[int | None, Worked]]


def worked_cases(page: LexborHTMLParser, path: str, read: Callable[[str], str]) -> dict[str, Cases]:
    """By the id of each example on the page."""
    years: list[int | None] = [int(year) for year in _options(page, "year")]
    scripts: dict[str, Any] = {}
    found: dict[str, Cases] = {}
    for example in page.css("[data-example]"):
        block = example.attributes["data-example"]
        cases = found[f"{block}.example"] = {}
        per_planet = "data-per-planet" in example.attributes
        for planet in _options(page, "planet") if per_planet else [""]:
            if planet not in scripts:
                script = read(f"{path.removesuffix('.html')}.{planet or 'years'}.js")
                scripts[planet] = json.loads(script[script.index("(") + 1 : script.rindex(")")])
            data = scripts[planet][block]
            # Release 1.0.0 calls the lines shapes.
            lines = [_Line.of(html) for html in data.get("lines", data.get("shapes"))]
            rows = (_worked(lines, row) for row in data["years"])
            cases[planet] = dict(zip(years, rows, strict=True)) if years else {None: next(rows)}
    return found


def _options(page: LexborHTMLParser, name: str) -> list[str]:
    options = page.css(f"select[name={name}] option")
    return [option.attributes["value"] or "" for option in options]


class _Line(NamedTuple):
    is_conclusion: bool
    #: Which of the line's figures are what it finds, and not what it starts from.
    results: list[int]

    @classmethod
    def of(cls, html: str) -> "_Line":
        line = LexborHTMLParser(html)
        found = {node.mem_id for node in line.css(".found .figure")}
        # A long step is set in several rows, and finds only what the last does.
        found -= {node.mem_id for node in line.css(".outcome:has(~ .sum) .figure")}
        # Release 1.0.0 does not number its figures, but fills them in order.
        slots = {
            int(node.attributes.get("data-slot") or place)
            for place, node in enumerate(line.css(".figure"))
            if node.mem_id in found
        }
        return cls(line.css_first("li.result") is not None, sorted(slots))


def _worked(lines: list[_Line], row: list[list[Any]]) -> Worked:
    results: list[str] = []
    answer = translation = ""
    for index, *figures in row:
        line = lines[index]
        if line.is_conclusion:
            answer, translation = " ".join(map(str, [figures[0], *figures[3:4]])), figures[1]
        else:
            results += (str(figures[slot]) for slot in line.results)
    return Worked(hash(tuple(results)), answer, translation)
