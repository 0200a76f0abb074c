"""Draw the text from a Word document, with its tracked changes accepted."""

from builder.read.documents.archives import Archive
from builder.read.documents.document import GAP, Document, Locus, Writer
from builder.read.documents.labels import names_a_note
from builder.read.documents.trees import Element, Words, names

_NOTE_PARTS = ("footnote", "endnote", "comment")
_STYLES = "word/styles.xml"
_OMITTED = names("del movefrom fallback ppr rpr sdtpr tblpr trpr tcpr sectpr rubypr")
_PICTURES = names("drawing pict object")
_OFF = ("0", "false", "off")


def main_part(archive: Archive) -> str | None:
    """Word on the web numbers it."""
    parts = ("word/document.xml", "word/document2.xml")
    return next((part for part in parts if part in archive.members), None)


def read_docx(archive: Archive, main: str) -> Document:
    notes = {kind: part for kind in _NOTE_PARTS if (part := f"word/{kind}s.xml") in archive.members}
    archive.require([main, *notes.values()])
    styles = archive.tree(_STYLES).find("style") if _STYLES in archive.members else ()
    reader = _Reader({style.attributes.get("styleid", ""): style for style in styles})
    reader.read(archive.tree(main), note=False)
    for kind, part in notes.items():
        # Those with a type are the rules that Word draws above the notes.
        written = (each for each in archive.tree(part).find(kind) if _is_written(each))
        for number, each in enumerate(written, 1):
            reader.locus = Locus(number, unit=kind)
            reader.read(each, note=True)
    return reader.writer.document("DOCX")


def _is_written(note: Element) -> bool:
    return note.attributes.get("type", "normal") == "normal"


def _settings(element: Element | None, holder: str) -> dict[str, str]:
    """The properties that are switched on, with their values."""
    properties = element.child(holder) if element else None
    settings = {
        each.name: each.attributes.get("combine", "0")
        if each.name == "eastasianlayout"
        else each.attributes.get("val", "1")
        for each in (properties.elements if properties else ())
    }
    return {name: value for name, value in settings.items() if value not in _OFF or "style" in name}


class _Reader:
    def __init__(self, styles: dict[str, Element]) -> None:
        self.writer, self.locus = Writer(), Locus(0, unit="paragraph")
        self._styles = {key: _settings(style, "rpr") for key, style in styles.items()}
        self._note_styles = {
            key
            for key, style in styles.items()
            if (name := style.child("name")) and names_a_note(name.attributes.get("val", ""))
        }

    def read(self, parent: Element, *, note: bool) -> None:
        writer, has_cell = self.writer, False
        for element in parent.elements:
            match element.name:
                case "p":
                    self._paragraph(element, note)
                case "r":
                    self._run(element, note)
                case "t":
                    text = "".join(w.text for w in element.children if isinstance(w, Words))
                    writer.write(text.replace("\n", ""), self.locus, note=note)
                case "tr":
                    writer.row()
                    self.read(element, note=note)
                    writer.row()
                case "tc":
                    if has_cell:
                        writer.next_cell()
                    has_cell = True
                    self.read(element, note=note)
                case "tab":
                    writer.write("\t", self.locus, note=False)
                case "br" | "cr":
                    writer.wrap()
                case name if name == "sym" or name in _PICTURES:
                    self._picture(element, note)
                case name if name not in _OMITTED:
                    self.read(element, note=note or name == "rt")

    def _is_note_style(self, key: str) -> bool:
        return key in self._note_styles or names_a_note(key)

    def _paragraph(self, paragraph: Element, note: bool) -> None:
        if self.locus.unit == "paragraph":
            self.locus = self.locus._replace(line=self.locus.line + 1)
        style = _settings(paragraph, "ppr").get("pstyle", "")
        self.read(paragraph, note=note or self._is_note_style(style))
        # A paragraph whose mark was deleted runs on into the next.
        if "del" not in _settings(paragraph.child("ppr"), "rpr"):
            self.writer.block()

    def _run(self, run: Element, note: bool) -> None:
        settings = _settings(run, "rpr")
        style = settings.get("rstyle", "")
        settings = self._styles.get(style, {}) | settings
        if "strike" in settings or "dstrike" in settings:
            return
        # An East Asian layout that combines is a note in double lines.
        is_set_apart = "vanish" in settings or "eastasianlayout" in settings
        is_raised = settings.get("vertalign", "baseline") != "baseline"
        self.read(run, note=note or is_set_apart or is_raised or self._is_note_style(style))

    def _picture(self, picture: Element, note: bool) -> None:
        """It is a text box, or may stand for a rare glyph."""
        boxes = list(picture.find("txbxcontent"))
        if not boxes:
            self.writer.write(GAP, self.locus, note=note)
        for box in boxes:
            self.read(box, note=True)
