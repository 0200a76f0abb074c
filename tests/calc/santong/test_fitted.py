from calc.system import load_system

QUANTITIES = load_system("santong").quantities


def test_rules_made_to_reach_the_text_are_fitted():
    spans = ["second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"]
    keys = [f"disasters.{span}.quiet" for span in spans] + [
        "disasters.ordinary",
        "rods.bundle",
        "powers.triplings_to_you",
        "saturn.lesser_period",
        "reform.lengths",
        "history.han_to_reform",
        "history.reform_to_challenge",
        "history.taichu_solstice",
        "periods.moon_roads",
        "periods.near_return",
    ]
    assert [key for key in keys if not QUANTITIES[key].fitted] == []


def test_what_does_not_need_a_fitted_rule_does_not_rest_on_one():
    keys = [
        "disasters.years",
        "saturn.year_number",
        "saturn.hidden.days",
        "history.reform_to_verdict",
        "periods.medial_excess",
        "periods.new_moon_excess",
    ]
    assert [key for key in keys if QUANTITIES[key].fitted] == []


def test_the_reading_of_saturns_recipe_gives_the_stated_years():
    assert QUANTITIES["saturn.lesser_period"].value == QUANTITIES["saturn.lesser_years"].value
