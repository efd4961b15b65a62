"""The styles and list definitions of the note."""

from html import escape

from drawgear.core.wording import Words
from drawgear.export.typeset import front, strips, style
from drawgear.export.word.runs import FONT, HIDDEN, KEEP, NAMESPACES, size_of, spacing, twips

_EQUATION_SIZE = 13.0  # Cambria Math then looks as large, and runs as wide, as the text
_COUNTERS_HEIGHT = 1.0  # of the hidden paragraph, where a program shows it
DASHES = 0  # ids of the list definitions
NUMBERS = 1
SOURCES = 2
_HEADINGS = 3
HEADING_LIST = 1  # the id of the headings' own list; the others follow it
_LEVELS = (1, 2, 3)


def indent(**sides: float) -> str:
    return "<w:ind" + "".join(f' w:{side}="{twips(width)}"' for side, width in sides.items()) + "/>"


def in_list(key: int, level: int = 0) -> str:
    """A key of 0 takes a paragraph out of its style's list."""
    return f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{key}"/></w:numPr>'


def align(side: str) -> str:
    return f'<w:jc w:val="{side}"/>'


def right_tab(leader: str) -> str:
    return f'<w:tabs><w:tab w:val="right" w:leader="{leader}" w:pos="{twips(style.WIDTH)}"/></w:tabs>'


def _style(key: str, name: str, layout: str, font: str = "", following: str = "") -> str:
    """`following` is the style of a paragraph typed after one of this style."""
    return (
        f'<w:style w:type="paragraph" w:styleId="{key}"><w:name w:val="{name}"/><w:basedOn w:val="Normal"/>'
        f'<w:next w:val="{following or key}"/><w:qFormat/><w:pPr>{layout}</w:pPr><w:rPr>{font}</w:rPr></w:style>'
    )


def _heading(level: int) -> str:
    gaps = spacing(before=style.BEFORE_HEADING[level], after=style.AFTER_HEADING[level])
    outline = f'<w:outlineLvl w:val="{level - 1}"/>'
    layout = KEEP + in_list(HEADING_LIST, level - 1) + gaps + indent(firstLine=style.INDENT) + outline
    return _style(f"Heading{level}", f"heading {level}", layout, "<w:b/>", following="BodyText")


def _contents(level: int, contents: front.Contents) -> str:
    sides = indent(left=front.SUBSECTION_INDENT * (level - 1))
    layout = right_tab("dot") + spacing(contents.leading) + sides
    return _style(f"TOC{level}", f"toc {level}", layout, size_of(contents.size))


def styles(words: Words, contents: front.Contents) -> str:
    fonts = " ".join(f'w:{script}="{FONT}"' for script in ("ascii", "hAnsi", "cs"))
    language = f'<w:lang w:val="{escape(words("note.locale"))}"/>'
    centre = align("center")
    justify = align("both")
    small = size_of(style.SMALL_SIZE)
    grows = '<w:spacing w:before="{}" w:after="{}" w:line="240" w:lineRule="auto"/>'
    hang = strips.legend_indent(words)
    rule = f'w:val="single" w:sz="{round(8 * style.RULE)}" w:space="0" w:color="000000"'
    sides = "top", "left", "bottom", "right", "insideH", "insideV"
    borders = "".join(f"<w:{side} {rule}/>" for side in sides)
    around_figure = grows.format(twips(style.AROUND_FLOAT), twips(style.CAPTION_GAP))
    defined = [
        _style("BodyText", "Body Text", indent(firstLine=style.INDENT) + justify),
        *(_heading(level) + _contents(level, contents) for level in style.LISTED_LEVELS),
        _heading(3),
        _style("TOCHeading", "TOC Heading", KEEP + spacing(after=style.AFTER_HEADING[1]) + centre, "<w:b/>"),
        _style("TitlePage", "Title Page", centre),
        _style("ListParagraph", "List Paragraph", justify),
        _style("Equation", "Equation", grows.format(0, 0) + centre, size_of(_EQUATION_SIZE)),
        _style("EquationNumber", "Equation Number", grows.format(0, 0) + align("right")),
        _style("Counters", "Counters", "<w:keepNext/>" + spacing(_COUNTERS_HEIGHT), HIDDEN, following="BodyText"),
        _style("Symbols", "Symbols", indent(left=hang, hanging=hang) + justify),
        _style("Caption", "caption", "<w:keepLines/>", following="BodyText"),
        _style("Figure", "Figure", KEEP + around_figure + centre),
        _style("FigureKey", "Figure Key", KEEP + spacing(style.SMALL_LEADING) + centre, small),
        _style("TableText", "Table Text", spacing(style.SMALL_LEADING) + centre, small),
        _style("Header", "header", grows.format(0, 0), size_of(style.FRAME_NUMBER_SIZE)),
        _style("Footer", "footer", centre),
    ]
    return (
        f"<w:styles {NAMESPACES}><w:docDefaults><w:rPrDefault><w:rPr><w:rFonts {fonts}/>{size_of(style.SIZE)}{language}"
        '</w:rPr></w:rPrDefault></w:docDefaults><w:style w:type="paragraph" w:default="1" w:styleId="Normal">'
        f'<w:name w:val="Normal"/><w:qFormat/>'
        f"<w:pPr><w:widowControl/>{spacing(style.LEADING, 'atLeast')}</w:pPr></w:style>"
        f'{"".join(defined)}<w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/>'
        f"<w:tblPr><w:tblBorders>{borders}</w:tblBorders></w:tblPr></w:style></w:styles>"
    )


def numbering(lists: list[int]) -> str:
    """`lists` holds each list's definition; their own ids follow that of the headings."""
    hang = indent(left=style.INDENT + strips.ITEM_MARK, hanging=strips.ITEM_MARK)
    definitions = "".join(
        f'<w:abstractNum w:abstractNumId="{key}"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="{kind}"/>'
        f'<w:lvlText w:val="{mark}"/><w:pPr>{hang}</w:pPr></w:lvl></w:abstractNum>'
        for key, kind, mark in ((DASHES, "bullet", "–"), (NUMBERS, "decimal", "%1."), (SOURCES, "decimal", "%1"))
    )
    instances = "".join(
        f'<w:num w:numId="{number}"><w:abstractNumId w:val="{key}"/>'
        '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>'
        for number, key in enumerate(lists, HEADING_LIST + 1)
    )
    headings = f'<w:num w:numId="{HEADING_LIST}"><w:abstractNumId w:val="{_HEADINGS}"/></w:num>'
    return f"<w:numbering {NAMESPACES}>{definitions}{_heading_levels()}{headings}{instances}</w:numbering>"


def _heading_levels() -> str:
    levels = '<w:multiLevelType w:val="multilevel"/>'
    for level in _LEVELS:
        pattern = ".".join(f"%{each}" for each in _LEVELS[:level])
        levels += (
            f'<w:lvl w:ilvl="{level - 1}"><w:start w:val="1"/><w:numFmt w:val="decimal"/>'
            f'<w:pStyle w:val="Heading{level}"/><w:suff w:val="space"/><w:lvlText w:val="{pattern}"/>'
            f"<w:pPr>{indent(left=0, firstLine=style.INDENT)}</w:pPr></w:lvl>"
        )
    return f'<w:abstractNum w:abstractNumId="{_HEADINGS}">{levels}</w:abstractNum>'
