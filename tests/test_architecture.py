"""Data moves one way, `calc` stands alone, and `builder` names no treatise."""

import ast
import re
import sys
from pathlib import Path

import pytest

from calc.system import system_keys

ROOT = Path(__file__).parent.parent
PACKAGES = ["read", "compute", "collate", "compare", "render", "write"]
STAGES = [*PACKAGES, "pipeline", "preview", "commands", "cli"]


def imports(folder):
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                yield from ((path.name, f"{node.module}.{each.name}") for each in node.names)
            elif isinstance(node, ast.Import):
                yield from ((path.name, each.name) for each in node.names)


def importing(folder, prefixes):
    found = list(imports(folder))
    assert found
    return [pair for pair in found if pair[1].startswith(tuple(prefixes))]


@pytest.mark.parametrize("stage", PACKAGES)
def test_no_stage_imports_a_later_one(stage):
    later = STAGES[STAGES.index(stage) + 1 :]
    assert importing(f"builder/{stage}", (f"builder.{name}." for name in later)) == []


def test_calc_needs_only_the_standard_library():
    assert {name.partition(".")[0] for _, name in imports("calc")} - sys.stdlib_module_names == {
        "calc"
    }


def test_the_builder_and_its_templates_name_no_treatise():
    assert importing("builder", (f"calc.{key}." for key in system_keys())) == []
    named = re.compile("|".join(f"""["']{key}["'.]""" for key in system_keys()))
    code = [*(ROOT / "builder").rglob("*.py"), *(ROOT / "templates").rglob("*.[hj][ts]*")]
    assert [path.name for path in code if named.search(path.read_text(encoding="utf-8"))] == []
