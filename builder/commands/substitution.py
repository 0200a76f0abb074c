"""`hanli calc --with`: the rules worked with other numbers, and what that changes."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from builder.commands.columns import print_columns
from builder.commands.day_fields import day_fields
from builder.commands.output import print_json
from builder.commands.typed_values import read_substitution
from builder.compute.effects import Difference, compare, derived_from
from builder.compute.examples import lines
from builder.problems import InputError
from calc.julian import julian_date, year_label
from calc.procedure import Case, Procedure, planet_name
from calc.quantity import Quantity
from calc.system import System
from calc.values import Value, figures
from calc.variant import Variant, VariantError
from calc.working import Result, Working

#: The text names so many derived quantities. JSON has them all.
LISTED = 12
MOST_FIGURES = 200
_TOO_LONG = f"one step has more than {MOST_FIGURES} figures"


def result_fields(result: Result) -> dict[str, object]:
    day = {} if result.jdn is None else day_fields(result.jdn)
    return {"chinese": result.chinese, "english": result.english, **day}


def _quantity_fields(ours: Quantity, value: Value | None) -> dict[str, object]:
    return {
        "key": ours.key,
        "name": ours.name.chinese,
        "english": ours.name.english,
        "ours": figures(ours.value),
        "value": None if value is None else figures(value),
    }


def _difference_fields(difference: Difference) -> dict[str, object]:
    return {
        "changed": difference.changed,
        "days_later": difference.days,
        "summary": difference.summary,
        "our_result": result_fields(difference.ours),
    }


class Substitution:
    def __init__(self, variant: Variant) -> None:
        self._variant, self._system = variant, variant.system
        self._given = [(self._system.quantities[key], v) for key, v in variant.changes.items()]
        self._typed = " and ".join(f"{each.key} = {figures(value)}" for each, value in self._given)

    @cached_property
    def _derived(self) -> list[tuple[Quantity, Value | None]]:
        """Held, all that derive from the numbers. Following, all that change or are lost (None)."""
        variant = self._variant
        if not variant.follow:
            return [(each, each.value) for each in derived_from(self._system, variant.changes)]
        theirs = {key: each.value for key, each in variant.quantities().items()}
        return [
            (each, theirs.get(key))
            for key, each in self._system.quantities.items()
            if key not in variant.changes and theirs.get(key) != each.value
        ]

    def working(self, procedure: Procedure[..., Any], case: Case) -> Working:
        try:
            working = self._variant.working(procedure.key, case)
            if all(len(line[1]) <= MOST_FIGURES for line in lines(working)):
                return working
            fault = _TOO_LONG
        except RecursionError:
            fault = _TOO_LONG
        except VariantError as error:
            fault = str(error)
        year = year_label(case.year)
        raise InputError(
            f"With {self._typed}, {procedure.key} cannot be worked for {year}: {fault}."
        )

    def _numbers_as_data(self) -> dict[str, object]:
        return {
            "quantities": [_quantity_fields(*pair) for pair in self._given],
            "derived_follow": self._variant.follow,
            "derived": [_quantity_fields(*pair) for pair in self._derived],
        }

    def as_data(self, procedure: Procedure[..., Any], case: Case) -> dict[str, object]:
        difference = compare(self._variant, procedure.key, case)
        return self._numbers_as_data() | _difference_fields(difference)

    def print_numbers(self) -> None:
        print()
        for each, value in self._given:
            name = f"{each.name.chinese} {each.name.english}".strip()
            ours = "as we have it" if value == each.value else f"in place of {figures(each.value)}"
            print(f"With {figures(value)} {ours}: {name} [{each.key}].")
        it = "it" if len(self._given) == 1 else "them"
        changed = [pair for pair in self._derived if pair[1] is not None]
        if not self._variant.follow and changed:
            print(
                f"What is derived from {it} does not follow, as in a copy with a slip. "
                "These keep our values (add --follow to derive them afresh):"
            )
            _print_some([(q.key, q.name.chinese, figures(q.value)) for q, _ in changed])
        elif changed:
            print(f"What is derived from {it} follows. These change:")
            _print_some(
                [
                    (q.key, q.name.chinese, figures(value), f"in place of {figures(q.value)}")
                    for q, value in changed
                    if value is not None
                ]
            )
        elif not self._variant.follow:
            print(f"No other constant changes: none has {it} in its derivation.")
        elif not self._derived:
            print(f"What is derived from {it} would follow, but no other constant changes.")
        if lost := [(q.key, q.name.chinese) for q, value in self._derived if value is None]:
            print("These are left without a value, since the derivation stops before them:")
            _print_some(lost)

    def print_effect(self, procedure: Procedure[..., Any], case: Case) -> None:
        difference = compare(self._variant, procedure.key, case)
        print(f"\nWith {self._typed}, {difference.summary}.")
        if difference.changed:
            ours = difference.ours
            print(f"With our numbers:\n  {ours.chinese}\n  {ours.english}")
            if ours.jdn is not None:
                print(f"  {julian_date(ours.jdn)} (Julian), JDN {ours.jdn}")

    def survey(self, case: Case, as_json: bool) -> None:
        """What becomes of every rule."""
        found: dict[str, Difference | VariantError] = {}
        for key in sorted(self._system.procedures):
            try:
                found[key] = compare(self._variant, key, case)
            except VariantError as error:
                found[key] = error
        if as_json:
            rules = [
                {"key": key, "result": result_fields(each.theirs), **_difference_fields(each)}
                if isinstance(each, Difference)
                else {"key": key, "fault": str(each)}
                for key, each in found.items()
            ]
            head = {"system": self._system.key, "year": case.year, "planet": case.planet}
            print_json({**head, "with": self._numbers_as_data(), "procedures": rules})
            return
        planet = planet_name(case.planet).english
        print(f"{self._system.name.english}, worked for {year_label(case.year)} and {planet}.")
        self.print_numbers()
        rows = [
            (key, each.summary if isinstance(each, Difference) else f"cannot be worked: {each}")
            for key, each in found.items()
            if not isinstance(each, Difference) or each.changed
        ]
        print(f"\nOf the {len(found)} rules, {len(found) - len(rows)} give the same answer.")
        print_columns(rows)


def _print_some(rows: Sequence[Sequence[str]]) -> None:
    print_columns(rows[:LISTED])
    if len(rows) > LISTED:
        print(f"  and {len(rows) - LISTED} more, which --json lists")


def choose_substitution(
    system: System, typed: Sequence[str], follow: bool, planet: str
) -> Substitution | None:
    if follow and not typed:
        raise InputError("--follow needs a number to follow. Add --with QUANTITY=VALUE.")
    changes: dict[str, Value] = {}
    for text in typed:
        quantity, value = read_substitution(system, text, planet)
        if changes.setdefault(quantity.key, value) != value:
            raise InputError(f"--with gives {quantity.key} two values. Type one.")
    return Substitution(Variant(system, changes, follow)) if changes else None
