"""`hanli calc`: the working of a procedure, as its page shows it."""

from argparse import Namespace
from typing import Any

from builder.commands.choices import choose_planet, choose_procedure, choose_system, choose_year
from builder.commands.columns import print_columns
from builder.commands.output import print_json
from builder.commands.substitution import Substitution, choose_substitution, result_fields
from builder.compute.examples import Shape, lines
from calc.expression import Name
from calc.julian import julian_date, year_label
from calc.procedure import Case, Procedure, planet_name
from calc.system import System
from calc.working import Working


def run(arguments: Namespace) -> int:
    system = choose_system(arguments.system)
    year = system.example_year if arguments.year is None else choose_year(system, arguments.year)
    case = Case(year, choose_planet(arguments.planet))
    other = choose_substitution(system, arguments.substitutions, arguments.follow, case.planet)
    if arguments.procedure is not None:
        procedure = choose_procedure(system, arguments.procedure)
        if arguments.json:
            print_json(_as_data(system, procedure, case, other))
        else:
            _print_working(system, procedure, case, other)
    elif other:
        other.survey(case, arguments.json)
    else:
        _list(system, arguments.json)
    return 0


def _described(procedure: Procedure[..., Any]) -> dict[str, object]:
    return {
        "name": procedure.name.chinese,
        "english": procedure.name.english,
        "summary": procedure.summary,
        "per_planet": procedure.per_planet,
    }


def _list(system: System, as_json: bool) -> None:
    procedures = sorted(system.procedures.values(), key=lambda each: (each.per_planet, each.key))
    if as_json:
        listed = [{"key": each.key, **_described(each)} for each in procedures]
        print_json({"system": system.key, "procedures": listed})
        return
    for heading, per_planet in (("By --year", False), ("By --year and --planet", True)):
        print(heading)
        print_columns(
            (each.key, each.name.chinese, each.name.english)
            for each in procedures
            if each.per_planet == per_planet
        )


def _operand(figure: str, name: Name | None) -> str:
    words = f"{name.chinese} {name.english}".strip() if name else ""
    return f"{figure} [{words}]" if words else figure


def _formula(shape: Shape, figures: list[str]) -> str:
    unused = iter(figures)
    sum_ = "".join(p if isinstance(p, str) else _operand(next(unused), p.name) for p in shape.parts)
    found = shape.joiner.join(_operand(next(unused), name) for name in shape.results)
    return f"{sum_} = {found}" if found else sum_


def _steps(working: Working) -> list[tuple[Shape, list[str]]]:
    return [(shape, figures) for shape, figures in lines(working) if isinstance(shape, Shape)]


def _as_data(
    system: System, procedure: Procedure[..., Any], case: Case, other: Substitution | None
) -> dict[str, object]:
    working = other.working(procedure, case) if other else procedure.working(case)
    steps = [
        {
            "id": shape.id,
            "text": _formula(shape, figures),
            "figures": figures,
            "results": [
                {"name": name.chinese, "english": name.english, "value": value}
                for name, value in zip(shape.results, figures[-len(shape.results) :], strict=False)
            ],
            "remark": shape.remark,
            "skipped": not shape.parts,
        }
        for shape, figures in _steps(working)
    ]
    return {
        "system": system.key,
        "procedure": procedure.key,
        **_described(procedure),
        "year": case.year,
        "planet": case.planet if procedure.per_planet else None,
        "steps": steps,
        "result": working.result and result_fields(working.result),
        "supplies": procedure.supplies,
        **({"with": other.as_data(procedure, case)} if other else {}),
    }


def _print_working(
    system: System, procedure: Procedure[..., Any], case: Case, other: Substitution | None
) -> None:
    working = other.working(procedure, case) if other else procedure.working(case)
    planet = f", {planet_name(case.planet).english}" if procedure.per_planet else ""
    print(f"{procedure.name.chinese} {procedure.name.english}")
    print(f"{system.name.english}, worked for {year_label(case.year)}{planet}. {procedure.summary}")
    if other:
        other.print_numbers()
    print()
    print_columns(
        (f"{number}." if place == 0 else "", words)
        for number, (shape, figures) in enumerate(_steps(working), 1)
        for place, words in enumerate(filter(None, (_formula(shape, figures), shape.remark)))
    )
    if result := working.result:
        print(f"\n{result.chinese}\n{result.english}")
        if result.jdn is not None:
            print(f"{julian_date(result.jdn)} (Julian), JDN {result.jdn}")
    if other:
        other.print_effect(procedure, case)
    if procedure.supplies:
        print(f"\nSupplied. {procedure.supplies}")
