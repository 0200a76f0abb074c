"""`calc` and each system list their modules, and each quantity knows its line."""

import importlib
import pkgutil
import re
from pathlib import Path

import pytest

from calc.system import load_system, system_keys

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize("name", ["calc", *(f"calc.{key}" for key in system_keys())])
def test_the_map_has_each_module_once(name):
    package = importlib.import_module(name)
    listed = re.findall(r"^    (\w+)  +\S", package.__doc__, re.MULTILINE)
    assert sorted(listed) == sorted(each.name for each in pkgutil.iter_modules(package.__path__))


@pytest.mark.parametrize("key", system_keys())
def test_a_procedure_is_found_under_its_import_path(key):
    for procedure in load_system(key).procedures.values():
        assert pkgutil.resolve_name(procedure.import_path) is procedure


@pytest.mark.parametrize("key", system_keys())
def test_a_quantity_is_defined_in_its_own_system(key):
    files = {each.defined_at.partition(":")[0] for each in load_system(key).quantities.values()}
    assert {(ROOT / file).parent for file in files} == {ROOT / "calc" / key}


@pytest.mark.parametrize(
    ("system", "key", "written"),
    [
        ("sifen", "bu_ri", '"bu_ri"'),
        ("qianxiang", "mars.circuit_rate", '"circuit_rate"'),
        ("sifen", "mars.empty_parts", '"empty_parts"'),
        ("sifen", "terms.lesser_cold.night", '"night"'),
    ],
)
def test_a_quantity_names_the_line_that_defines_it(system, key, written):
    file, _, line = load_system(system).quantities[key].defined_at.partition(":")
    lines = (ROOT / file).read_text(encoding="utf-8").splitlines()
    # The key may be on the line after the call's bracket.
    assert written in "".join(lines[int(line) - 1 :][:2])
