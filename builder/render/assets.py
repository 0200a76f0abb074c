"""The style sheet, the scripts and the fonts."""

import re

from builder.locations import TEMPLATES
from builder.render.scripts import as_json
from builder.render.site import Outputs, Site
from builder.render.wording.language import marked_in_code, read_catalogue

# Whole-line comments and indentation are for maintainers, not for every reader's download.
_UNSENT = re.compile(r"^[ ]*(?://.*\n|/\*.*\*/\n)?", re.MULTILINE)


def _joined(pattern: str) -> str:
    sources = (path.read_text(encoding="utf-8") for path in sorted(TEMPLATES.glob(pattern)))
    return _UNSENT.sub("", "".join(sources))


def _catalogue_for(code: str) -> str:
    marked = set(marked_in_code(code))
    used = {english: chinese for english, chinese in read_catalogue().items() if english in marked}
    return f"Object.assign(catalogue, {as_json(used)});\n"


def assets(_: Site) -> Outputs:
    yield "assets/hanli.css", _joined("css/*.css")
    first, citing = _joined("js/*.js"), _joined("cite/*.js")
    # The other scripts are sent as they are written, so their words come with the first.
    others = _joined("search/*.js") + _joined("static/*.js")
    yield "assets/hanli.js", first + _catalogue_for(first + others)
    yield "assets/cite.js", citing + _catalogue_for(citing)
    for folder in ("fonts", "static"):
        for path in sorted((TEMPLATES / folder).glob("[!.]*")):
            yield f"assets/{path.name}", path.read_bytes()
