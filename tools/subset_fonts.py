"""Remake the font subsets in templates/fonts from the characters that the site uses.

Needs Debian's fonts-noto-cjk, fonts-hanazono, fonts-ebgaramond and fonts-lmodern.
Run it as `make fonts`.
"""

import html
import sys
from collections.abc import Mapping
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

from builder.locations import TEMPLATES, default_source
from builder.pipeline import render_edition
from builder.write.folder import as_bytes

FONTS = Path("/usr/share/fonts")
LATIN = FONTS / "opentype/ebgaramond/EBGaramond12-Regular.otf"
ITALIC = FONTS / "opentype/ebgaramond/EBGaramond12-Italic.otf"
SONG = FONTS / "opentype/noto/NotoSerifCJK-Regular.ttc"
RARE = FONTS / "truetype/hanazono/HanaMinB.ttf"
MATH = Path("/usr/share/texmf/fonts/opentype/public/lm-math/latinmodern-math.otf")
#: Only a font made for mathematics can stretch these round a fraction.
FENCES = set("()⌊⌋⌈⌉")
TRADITIONAL_CHINESE = 3
FEATURES = ["kern", "liga", "lnum", "smcp", "halt", "mark"]


def shown_characters(files: Mapping[str, str | bytes]) -> set[str]:
    """Every character that a page can show, in its HTML, its styles or the data that it loads."""
    characters: set[str] = set()
    for path, content in files.items():
        if path.endswith((".html", ".js", ".css")):
            # The search index opens with a table for folding queries, which is never shown.
            characters.update(html.unescape(as_bytes(content).decode().rpartition('"entries":')[2]))
    return {character for character in characters if character.isprintable()}


def write_subset(source: Path, name: str, wanted: set[str], number: int = -1) -> set[str]:
    """Gives the characters that the font does not have."""
    font = TTFont(source, fontNumber=number, recalcTimestamp=False)
    present = wanted.intersection(map(chr, font.getBestCmap()))
    options = subset.Options(hinting=False, desubroutinize=True, layout_features=FEATURES)
    options.name_IDs = ["*"]
    options.drop_tables += ["FFTM"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(text="".join(present))
    subsetter.subset(font)
    font.flavor = "woff2"
    font.save(TEMPLATES / "fonts" / f"{name}.woff2")
    return wanted - present


def main() -> int:
    if lacking := [str(path) for path in (LATIN, ITALIC, SONG, RARE, MATH) if not path.exists()]:
        print(f"Missing {', '.join(lacking)}.\n{__doc__}", file=sys.stderr)
        return 2
    files = render_edition(default_source())[1].files
    wanted = shown_characters(files) | set(map(chr, range(0x20, 0x7F))) | {"\u3000"}
    wanted -= FENCES - set("()")
    write_subset(MATH, "fences", FENCES)
    write_subset(LATIN, "latin", wanted)
    write_subset(ITALIC, "latin-italic", wanted)
    rest = write_subset(RARE, "rare", write_subset(SONG, "song", wanted, TRADITIONAL_CHINESE))
    rest -= set(map(chr, TTFont(LATIN).getBestCmap()))
    if rest:
        print(f"No font has {' '.join(sorted(rest))}.", file=sys.stderr)
    return 1 if rest else 0


if __name__ == "__main__":
    sys.exit(main())
