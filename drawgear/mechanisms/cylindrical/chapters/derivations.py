"""Formulas that the choice of shifts may need before the chapter on sizes does. Each is printed only once."""

from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.note.document import Document
from drawgear.note.formula import PI, Equation, Symbol, arctan, cos, degrees, tan


def once(doc: Document, lead: str, *equations: Equation) -> None:
    if new := [each for each in equations if not doc.derived(each.result)]:
        doc.formula(lead, *new)


def recalled(doc: Document, *symbols: Symbol) -> str:
    """A sentence with those that have been worked out already."""
    say = doc.wording("pair_note.sizes")
    found = [
        say("by_formula", value=doc.stated(symbol), formula=doc.derived(symbol))
        for symbol in symbols
        if doc.derived(symbol)
    ]
    return say("recalled", values="; ".join(found)) if found else ""


def ratio(doc: Document, s: PairSymbols, lead: str) -> None:
    once(doc, lead, s.u.equals(s.wheel.z / s.pinion.z))


def transverse_angle(doc: Document, s: PairSymbols) -> None:
    if s.helical:
        once(doc, doc.words("pair_note.sizes.alpha_t"), s.alpha_t.equals(arctan(tan(s.alpha) / cos(s.beta))))


def involute_of_alpha(doc: Document, s: PairSymbols) -> None:
    expression = tan(s.alpha_t) - PI * s.alpha_t / degrees(180)
    once(doc, doc.words("pair_note.sizes.inv_alpha"), s.inv_alpha_t.equals(expression))
