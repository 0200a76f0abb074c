"""What each release promised still holds. Its folder here was written with its own code."""

from pathlib import Path

import pytest

from builder.problems import Problems
from builder.read.ledger import read_ledger
from tools import promises

ROOT = Path(__file__).parents[2]
RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/calc.txt"))


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request):
    return request.param


def promised(path):
    names = promises.read_list(path)
    assert names
    return names


def lost(path, present):
    return sorted(promised(path) - set(present))


def test_the_first_release_is_among_those_held():
    assert RELEASES[0].name == "1.0.0"


def test_commands_keep_their_flags(release):
    assert lost(release / "flags.txt", promises.flags()) == []


def test_json_keeps_its_keys_and_their_types(release):
    typed = list(promises.json_keys(release / "site_src"))
    assert lost(release / "json.txt", [*typed, *(key.partition(":")[0] for key in typed)]) == []


def test_quantities_procedures_steps_and_diagrams_keep_their_keys(release):
    assert lost(release / "keys.txt", promises.system_names()) == []


def takes_the_same_calls(old, new):
    """Parameters keep their names, places and defaults, and any new one may be left out."""
    old, new = (name.partition("(")[2].rstrip(")").split(",") for name in (old, new))
    old = [each for each in old if each]
    kept = [each if each in old else each.rstrip("=") for each in new]
    by_place = [each for each in old if each[0] != "@"]
    added = [each for each, name in zip(new, kept, strict=True) if each and name not in old]
    return (
        kept[: len(by_place)] == by_place
        and set(old) <= set(kept)
        and all(each[-1] == "=" or each[0] == "*" for each in added)
    )


@pytest.mark.parametrize(
    ("new", "same"),
    [
        ("f(a,b=,@c=)", True),
        ("f(a=,b=,d=,@e=,@c=)", True),
        ("f(a,b,@c=)", False),
        ("f(x,b=,@c=)", False),
        ("f(a,d=,b=,@c=)", False),
        ("f(a,b=)", False),
        ("f(a,b=,@c=,@d)", False),
        ("f", False),
    ],
)
def test_what_counts_as_a_change_of_parameters(new, same):
    assert takes_the_same_calls("f(a,b=,@c=)", new) is same


def test_calc_keeps_its_names_and_their_parameters(release):
    broken = []
    for old in sorted(promised(release / "calc.txt")):
        try:
            new = promises.described(old.partition("(")[0])
        except (ImportError, AttributeError):
            broken.append(f"{old} is gone")
        else:
            if "(" in old and not takes_the_same_calls(old, new):
                broken.append(f"{old} is now {new}")
    assert broken == []


def test_the_ledger_keeps_every_address(release):
    """`tests/edition/test_site.py` holds that each address in the ledger leads to its thing."""
    ledger = ROOT / "site_src/permalinks.txt"
    assert lost(release / "addresses.txt", promises.addresses(ledger)) == []


def test_claims_keep_their_ids(release, collated):
    """A forward would keep a claim's address alive, but not its id in JSON."""
    claims = [a for a in promised(release / "addresses.txt") if a.startswith("claim:")]
    old = {(a.removeprefix("claim:").partition("/")[0], a.partition("#")[2]) for a in claims}
    new = {(key, claim.id) for key, each in collated.items() for claim in each.readings}
    assert old
    assert sorted(old - new) == []


def test_a_source_in_its_format_builds_whole(release, hanli, tmp_path):
    source, out = release / "site_src", tmp_path / "site"
    status, _, messages = hanli("build", "--src", source, "--out", out)
    assert (status, messages) == (0, "")
    for entry in read_ledger(source, Problems()):
        path, _, id = entry.address.partition("#")
        page = (out / path).read_text(encoding="utf-8")
        assert not id or f'id="{id}"' in page, entry.address
    assert hanli("check", "--src", source)[0] == 0
