"""The style sheet, the script and the fonts."""

import re

from builder.locations import TEMPLATES
from builder.render.language import marked_in_code, read_catalogue
from builder.render.scripts import as_json
from builder.render.site import Outputs, Site

# Whole-line comments and indentation are for maintainers, not for every reader's download.
_UNSENT = re.compile(r"^[ ]*(?://.*\n|/\*.*\*/\n)?", re.MULTILINE)


def _with_catalogue(joined: str) -> str:
    scripts = (path.read_text(encoding="utf-8") for path in TEMPLATES.glob("*/*.js"))
    marked = {message for script in scripts for message in marked_in_code(script)}
    used = {english: chinese for english, chinese in read_catalogue().items() if english in marked}
    return joined.replace("const catalogue = {};", f"const catalogue = {as_json(used)};")


def assets(_: Site) -> Outputs:
    for kind in ("css", "js"):
        sources = sorted((TEMPLATES / kind).glob(f"*.{kind}"))
        joined = "".join(path.read_text(encoding="utf-8") for path in sources)
        yield f"assets/hanli.{kind}", _with_catalogue(_UNSENT.sub("", joined))
    for folder in ("fonts", "static"):
        for path in sorted((TEMPLATES / folder).glob("[!.]*")):
            yield f"assets/{path.name}", path.read_bytes()
