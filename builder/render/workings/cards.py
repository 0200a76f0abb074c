"""The cards of a page. They need JavaScript anyway, so they come in a script, when asked for."""

from collections.abc import Iterable

from builder.compute.claims import Claim
from builder.read.model import GlossaryEntry
from builder.render.scripts import as_json, data_script
from builder.render.site import Output, Page
from builder.render.templating import macros


def cards_script(page: Page, claims: Iterable[Claim], terms: Iterable[GlossaryEntry]) -> Output:
    """Each card's HTML, under the `data-card` of what opens it."""
    made = macros("cards")
    cards = {claim.id: str(made.claim_card(page, claim)) for claim in claims}
    cards |= {f"_{entry.id}": str(made.term_card(page, entry)) for entry in terms}
    script = data_script(as_json(cards).encode()).decode()
    return page.path.removesuffix(".html") + ".cards.js", script
