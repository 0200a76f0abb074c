"""A treatise joined to its system."""

from dataclasses import dataclass

from builder.compute.checks.background import check_background
from builder.compute.checks.disguises import check_disguises
from builder.compute.checks.edges import check_edges
from builder.compute.checks.evidence import check_evidence
from builder.compute.checks.glyphs import check_glyphs
from builder.compute.checks.idle import check_glossary_treatises, check_idle_options
from builder.compute.claims import Claim, bind_claims
from builder.compute.explanations.formulas import check_explanations
from builder.compute.references import check_references
from builder.problems import Problems
from builder.read.model import Edition, Treatise
from calc.system import System, load_system, system_keys


@dataclass(frozen=True, eq=False, repr=False)
class Computed:
    treatise: Treatise
    system: System
    claims: tuple[Claim, ...]


def compute(edition: Edition, problems: Problems) -> list[Computed]:
    """The treatises, in the order in which their systems came into use."""
    problems.raise_if_incomplete()
    computed = []
    for treatise in edition.treatises:
        if treatise.key not in system_keys():
            problems.unknown(treatise.place, "system for this folder", treatise.key, system_keys())
            continue
        system = load_system(treatise.key)
        claims = list(bind_claims(treatise, system, problems))
        check_references(edition, treatise, system, claims, problems)
        check_evidence(treatise, claims, problems)
        check_explanations(treatise, system, problems)
        check_background(treatise, problems)
        check_disguises(treatise, problems)
        check_edges(treatise, claims, problems)
        check_idle_options(treatise, problems)
        computed.append(Computed(treatise, system, tuple(claims)))
    check_glyphs(edition, [each.system for each in computed], problems)
    check_glossary_treatises(edition, problems)
    return sorted(computed, key=lambda each: each.system.years.start)
