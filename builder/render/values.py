"""Check the `{{values}}` in one treatise's prose, without making its pages."""

from builder.problems import Place, Problems
from builder.read.model import Prose, Treatise
from builder.render.prose import prose_html
from calc.system import load_system, system_keys


def check_values(treatise: Treatise, problems: Problems) -> None:
    def value(written: str, place: Place) -> str:
        other, colon, key = written.rpartition(":")
        owner = other or treatise.key
        known = load_system(owner).quantities if owner in system_keys() else {}
        if key not in known:
            problems.unknown(place, "quantity", written, (other + colon + each for each in known))
        return written

    for part in (
        treatise.summary,
        treatise.about,
        *treatise.background.proses(),
        *(part for section in treatise.sections for part in section.parts),
        *(prose for witness in treatise.witnesses for prose in (witness.about, witness.credit)),
        *(note.note for note in treatise.notes),
        *(variant.note for variant in treatise.variants),
    ):
        if isinstance(part, Prose) and "{{" in part.markdown:
            prose_html(part, lambda target, _: target, value)
