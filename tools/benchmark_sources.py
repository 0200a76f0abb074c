"""What the benchmark builds: our text for other generators, and our source enlarged."""

import re
import shutil
from html import unescape
from pathlib import Path

_MAIN = re.compile(r"<main.*?</main>", re.DOTALL)
# Cards, other witnesses' wordings, drawings and controls are left out, in the others' favour.
_UNSEEN = re.compile(r"<(template|svg|button)\b.*?</\1>|<(p|span)[^>]* hidden>.*?</\2>", re.DOTALL)
_TABLE = re.compile(r"<table.*?</table>", re.DOTALL)
_MARKDOWN_SIGNS = re.compile(r"[\\`*_\[\]#|]")


def _words(html: str) -> str:
    text = _MARKDOWN_SIGNS.sub(r"\\\g<0>", unescape(re.sub("<[^>]*>", "", html)))
    return " ".join(text.replace("<", "&lt;").split())


def _table(html: str) -> str:
    rows = [re.findall(r"<t[hd]\b.*?</t[hd]>", row, re.DOTALL) for row in html.split("</tr>")[:-1]]
    lines = ["|" + "|".join(map(_words, row)) + "|" for row in rows]
    return "\n".join([lines[0], "|---" * len(rows[0]) + "|", *lines[1:]])


def _markdown(html: str) -> str:
    main = _UNSEEN.sub("", "".join(_MAIN.findall(html)))
    blocks = []
    for prose, table in zip(_TABLE.split(main), [*_TABLE.findall(main), ""], strict=True):
        for piece in re.split(r"</(?:p|li|dd|h\d)>", prose):
            heading = re.search(r"<h(\d)", piece)
            blocks.append(("#" * int(heading[1]) + " " if heading else "") + _words(piece))
        blocks.append(table and _table(table))
    return "\n\n".join(filter(None, blocks)) + "\n"


def write_markdown(site: Path, project: Path) -> int:
    """One Markdown page for each of ours, in a project for MkDocs."""
    pages = list(site.rglob("*.html"))
    for page in pages:
        path = project / "docs" / page.relative_to(site).with_suffix(".md")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(_markdown(page.read_text("utf-8")), "utf-8")
    (project / "mkdocs.yml").write_text("site_name: hanli\n")
    # With a `nav` of one page, MkDocs does not write the list of all pages into each.
    (project / "bare.yml").write_text("site_name: hanli\nnav: [index.md]\n")
    return len(pages)


def write_enlarged(source: Path, out: Path, times: int) -> None:
    """Every section and witness so many times over, under new ids."""
    shutil.copytree(source, out)
    for folder in (path.parent for path in out.glob("*/treatise.yaml")):
        lines = 0
        for witness in folder.glob("witnesses/*.txt"):
            text = witness.read_text("utf-8").rstrip("\n") + "\n"
            witness.write_text(text * times, "utf-8")
            lines = text.count("\n")
        # A hint must fit one place only.
        settings = (folder / "treatise.yaml").read_text("utf-8")
        (folder / "treatise.yaml").write_text(
            re.sub(r".*hints:\n(      .*\n)*", "", settings), "utf-8"
        )
        for section in list(folder.glob("*.md")):
            number, _, slug = section.stem.partition("-")
            for copy in range(1, times):
                text = _renamed(section.read_text("utf-8"), copy, lines)
                (folder / f"{1000 * copy + int(number)}-{slug}-{copy}.md").write_text(text, "utf-8")


def _renamed(text: str, copy: int, lines: int) -> str:
    text = re.sub(r"(^::: \w+ |note=)([a-z0-9-]+)", rf"\1\2-x{copy}", text, flags=re.MULTILINE)
    return re.sub(r"from=(\d+)", lambda old: f"from={int(old[1]) + copy * lines}", text)
