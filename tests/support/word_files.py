"""A Word file as the schemas and LibreOffice see it."""

import io
import os
import shutil
import subprocess
import zipfile

import pytest
from lxml import etree

from drawgear.core.resources import TEMPLATES
from tests.support.notes import WORD, page_texts

needs_libreoffice = pytest.mark.skipif(
    not (shutil.which("soffice") or os.environ.get("CI")), reason="LibreOffice is not installed"
)

# The sequences of ECMA-376, part 1, annex A.1, less some elements that a note never has.
_ORDER = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr pBdr shd tabs spacing ind "
    "contextualSpacing jc outlineLvl rPr sectPr",
    "rPr": "rStyle rFonts b i caps noProof vanish color spacing w kern position sz szCs u vertAlign lang",
    "numPr": "ilvl numId",
    "numbering": "abstractNum num",
    "abstractNum": "nsid multiLevelType tmpl name lvl",
    "lvl": "start numFmt lvlRestart pStyle isLgl suff lvlText lvlJc pPr rPr",
    "num": "abstractNumId lvlOverride",
    "styles": "docDefaults latentStyles style",
    "style": "name basedOn next link uiPriority semiHidden qFormat pPr rPr tblPr",
    "tbl": "tblPr tblGrid tr",
    "tblPr": "tblStyle tblW jc tblInd tblBorders tblLayout tblCellMar tblLook",
    "tblBorders": "top left bottom right insideH insideV",
    "tcBorders": "top left bottom right insideH insideV",
    "tblCellMar": "top left bottom right",
    "tr": "trPr tc",
    "tcPr": "tcW gridSpan vMerge tcBorders shd vAlign",
}
_PROPERTIES_FIRST = {"p": "pPr", "r": "rPr", "tc": "tcPr"}


def order_faults(part):
    """Elements whose children are unknown to the schema's sequence, or out of its order."""
    for element in part.iter(f"{{{WORD['w']}}}*"):
        name = etree.QName(element).localname
        children = [etree.QName(child).localname for child in element]
        if name in _ORDER:
            order = _ORDER[name].split()
            is_repeated = name.endswith("Pr") and len(set(children)) < len(children)
            if is_repeated or not set(children) <= set(order) or children != sorted(children, key=order.index):
                yield name, children
        elif _PROPERTIES_FIRST.get(name) in children[1:]:
            yield name, children


def with_body(docx, body):
    edited = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(docx)) as source, zipfile.ZipFile(edited, "w") as target:
        for name in source.namelist():
            target.writestr(name, etree.tostring(body) if name == "word/document.xml" else source.read(name))
    return edited.getvalue()


def libreoffice_pages(docx, folder):
    (folder / "note.docx").write_bytes(docx)
    # A machine without Times New Roman or its twin would set the note in a wider font.
    shutil.copytree(TEMPLATES / "fonts", folder / "profile" / "user" / "fonts")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "note.docx"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=300)
    return page_texts((folder / "note.pdf").read_bytes())
