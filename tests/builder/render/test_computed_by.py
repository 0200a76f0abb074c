"""Examples and quantities name their place in `calc`."""

from builder.pipeline import render_edition
from calc.system import load_system


def test_an_example_a_card_and_the_list_of_quantities_name_their_code(small_source):
    files = render_edition(small_source, pages_only=True)[1].files
    quantities = load_system("sifen").quantities
    assert ">calc.sifen.months.celestial_new_year</code>" in files["sifen/months.html"]
    assert quantities["zhang_yue"].defined_at in files["sifen/months.cards.js"]
    listed = files["sifen/quantities.html"]
    assert [key for key, each in quantities.items() if f">{each.defined_at}<" not in listed] == []
