"""For a claim's card: what the rules give with each reading that differs from ours."""

from typing import NamedTuple

from builder.cache.store import remembered
from builder.collate.treatise import Collated
from builder.compute.claims import Claim
from builder.compute.effects import Effect, effect
from builder.compute.uses import may_use, uses
from builder.render.addresses import Addresses
from calc.values import Value


class ReadingEffect(NamedTuple):
    #: The reading, in figures.
    shown: str
    #: As a copy has it.
    spelt: str
    #: By key, the address of each rule that uses the quantity.
    links: dict[str, str]
    #: None if no answer changes.
    effect: Effect | None


def reading_effects(collated: Collated, addresses: Addresses, claim: Claim) -> list[ReadingEffect]:
    """Empty where every copy agrees, or no rule with an example uses the quantity."""
    system, quantity = collated.system, claim.quantity
    readings = collated.readings[claim].values()
    values = {r.value: r.text for r in readings if r.disagrees and r.value is not None}
    if not values:
        return []
    own = claim.block.options.get("procedure")
    examples = {key: addresses.example(system.key, key) for key in system.procedures}
    links = {key: address for key, address in examples.items() if address}

    def work() -> list[tuple[Value, tuple[str, ...], Effect | None]]:
        certain = uses(system, quantity.key)
        using = sorted(certain or may_use(system, quantity.key), key=lambda key: key != own)
        rules = tuple(key for key in using if key in links)
        found = [(it, rules, effect(system, quantity.key, it, rules)) for it in values if rules]
        return [each for each in found if certain or each[2]]

    inputs = "effects", system.key, quantity.key, list(values), own, list(links)
    return [
        ReadingEffect(
            quantity.notation.show(value), values[value], {key: links[key] for key in rules}, found
        )
        for value, rules, found in remembered(inputs, work)
    ]
