"""Our arithmetic beside a note, set out as the treatise's examples are."""

from collections.abc import Mapping
from copy import copy

from builder.compute.commentary.claims import Earlier, Worked
from builder.compute.setting_out import Figure
from builder.read.commentary.model import Gloss
from builder.render.addresses import hyphenated
from builder.render.site import Page
from builder.render.workings.worked import WorkedView
from calc.expression import Name
from calc.quantity import Quantity

#: The id of each step that is on the page, by its procedure and its key.
Steps = Mapping[tuple[str, str], str]


def working_id(gloss: Gloss, worked: Worked, step: str = "") -> str:
    parts = (gloss.id, worked.procedure, str(worked.year), worked.planet, step and f"step.{step}")
    return hyphenated(".".join(filter(None, parts)))


def linking_to(page: Page, steps: Steps) -> Page:
    """The same page, on which a number from a step leads to one of `steps` or nowhere."""
    beside = copy(page)
    beside.worked = _BesideNote(beside, steps)
    return beside


class _BesideNote(WorkedView):
    def __init__(self, page: Page, steps: Steps) -> None:
        super().__init__(page)
        self._steps = steps

    def label(self, operand: Figure | Quantity) -> Name | None:
        return None if isinstance(operand, Earlier) else super().label(operand)

    def link(self, operand: Figure | Quantity) -> str:
        if isinstance(operand, Earlier):
            return f"#{operand.claim.id}"
        if isinstance(operand, Quantity):
            return super().link(operand)
        # The steps beside the treatise are for another year.
        id = operand.origin and self._steps.get(operand.origin)
        return f"#{id}" if id else ""
