"""The reactions of each group, the crank, and Zhukovsky's lever."""

from collections.abc import Sequence

from drawgear.mechanisms.linkage.dynamics.chapters.symbols import (
    METRE,
    Term,
    couple_symbol,
    force_symbol,
    positive_sum,
    quantity,
)
from drawgear.mechanisms.linkage.dynamics.geometry.free_body import FreeBody, ZhukovskyLever, has_couple, has_force
from drawgear.mechanisms.linkage.dynamics.geometry.machine import Action
from drawgear.mechanisms.linkage.dynamics.geometry.reactions import Equilibrium
from drawgear.mechanisms.linkage.dynamics.sheets.names import couple_name, figure, force_name, force_size
from drawgear.mechanisms.linkage.dynamics.sheets.polygon import name_on
from drawgear.mechanisms.linkage.geometry.model import CRANK, Group, Lever
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M
from drawgear.mechanisms.linkage.sheets.names import point_name
from drawgear.note.document import Document
from drawgear.note.formula import Equation, Symbol
from drawgear.note.shared import NOTHING

_SEGMENT_DIGITS = 1
_BAR = "\u0304"  # over the letter of a vector


def group_section(doc: Document, state: Equilibrium, body: FreeBody, group: Group, factor: float) -> None:
    words = doc.words
    say = doc.wording("forces_note.group")
    joints = state.motion.chain.joints_of(group)
    first, inner, second = (state.reactions[joint] for joint in joints)
    names = {
        key: f"${force_name(one, words)}$" for key, one in (("first", first), ("inner", inner), ("second", second))
    }
    links = {"a": group.links[0], "b": group.links[1]}
    doc.section(say("title", **links))
    handed = [f"${force_name(one, words)}$" for one in body.known if one.kind == "reaction"]
    doc.paragraph(
        say("free", **names),
        say("handed", reactions=", ".join(handed)) if handed else "",
        say(f"unknown.{group.CODE}", **names, **links),
    )
    for joint, parts in zip((joints[0], joints[2]), body.resolved, strict=False):
        link = parts.reaction.link
        result = quantity(force_name(parts.reaction, words, "τ"), abs(parts.tangential), "newton")
        _from_moments(doc, state, body, link, result, (joint.point, group.name))
    if isinstance(group, Lever):
        extra = [inner] if has_couple(inner) else []
        if extra:
            doc.paragraph(say("block_couple", moment=doc.stated(couple_symbol(inner, words)), **links))
        _from_moments(doc, state, body, group.links[1], force_symbol(inner, words), (group.block, group.pivot), extra)
    doc.formula(say("sum"), _closing(_terms(doc, body)))
    mu = doc.stated(Symbol("μ_[F]", factor, "newton_per_mm", digits=_decimals(factor)))
    doc.paragraph(
        say("plan", factor=mu), say(f"closing.{group.CODE}", **names, **links), say("see", table=doc.next_table)
    )
    _segments(doc, body, factor, say("caption", **links))
    for joint, reaction in zip(joints, (first, inner, second), strict=True):
        if joint.sliding and has_couple(reaction) and not isinstance(group, Lever):
            moment = doc.stated(couple_symbol(reaction, words))
            about = {"point": point_name(joint.point), "force": force_name(reaction, words)}
            doc.paragraph(say("couple", moment=moment, link=reaction.link, **about))


def _decimals(factor: float) -> int:
    return len(f"{factor:.12f}".rstrip("0").partition(".")[2])


def _from_moments(
    doc: Document,
    state: Equilibrium,
    body: FreeBody,
    link: int,
    result: Symbol,
    points: tuple[str, str],
    extra: Sequence[Action] = (),
) -> None:
    """A force square to a link at the first of `points`, from the moments about the second."""
    words = doc.words
    say = doc.wording("forces_note.group")
    terms: list[Term] = []
    for arm in (arm for arm in body.arms if arm.action.link == link):
        length = quantity(f"h_[{arm.number}]", abs(arm.length) / MM_PER_M, METRE)
        terms.append((arm.length, force_symbol(arm.action, words) * length))
    for action in (*body.known, *extra):
        if action.link == link and has_couple(action):
            terms.append((float(action.couple), couple_symbol(action, words)))
    about = {"link": link, "point": point_name(points[1])}
    if not terms:
        doc.paragraph(say("no_moments", force=result.markup, **about))
        return
    at, centre = (state.motion.points[name].value for name in points)
    ends = sorted(points, key=list(state.motion.chain.by_name).index)
    span = quantity(f"l_[{''.join(ends)}]", abs(at - centre) / MM_PER_M, METRE)
    doc.formula(say("moments", **about), result.equals(positive_sum(terms) / span))


def _terms(doc: Document, body: FreeBody) -> list[str]:
    words = doc.words
    terms = [name_on(body, action, words) for action in body.polygon]
    if len(body.resolved) > 1:
        terms[-1:] = [force_name(body.outer[1], words, mark) for mark in "τn"]
    if body.resolved:
        terms[:1] = [force_name(body.outer[0], words, mark) for mark in "nτ"]
    return terms


def _closing(terms: Sequence[str]) -> Equation:
    return Symbol(" + ".join(term[0] + _BAR + term[1:] for term in terms)).defined_as(0)


def _segments(doc: Document, body: FreeBody, factor: float, caption: str) -> None:
    words = doc.words
    say = doc.wording("forces_note.group")
    sizes = [(name_on(body, action, words), force_size(action)) for action in body.polygon]
    for reaction, normal, tangential in body.resolved:
        sizes += [(force_name(reaction, words, "τ"), abs(tangential)), (force_name(reaction, words, "n"), abs(normal))]
    if body.inner:
        sizes.append((force_name(body.inner, words), abs(body.inner.force)))
    rows = []
    for name, size in sizes:
        segment = round(size / factor, _SEGMENT_DIGITS)  # or it takes the digits of any figure that equals it
        rows.append([f"${name}$", figure(words, size), words.number(segment, _SEGMENT_DIGITS)])
    doc.table(caption, [say("force"), say("value"), say("segment")], rows)


def crank_section(doc: Document, state: Equilibrium, body: FreeBody, factor: float) -> None:
    words = doc.words
    say = doc.wording("forces_note.crank")
    crank = state.motion.chain.crank
    force = force_symbol(state.balancing, words)
    doc.section(say("title"))
    doc.paragraph(say("free", force=force.markup, point=point_name(crank.name)))
    _from_moments(doc, state, body, CRANK, force, (crank.name, crank.pivot))
    length = quantity(f"l_[{crank.pivot}{crank.name}]", crank.length / MM_PER_M, METRE)
    sense = words("linkage.ccw" if state.balancing_moment > 0 else "linkage.cw")
    doc.formula(say("moment", sense=sense), balancing_symbol(doc, state).equals(force * length))
    doc.formula(say("sum"), _closing(_terms(doc, body)))
    mu = doc.stated(Symbol("μ_[F]", factor, "newton_per_mm", digits=_decimals(factor)))
    bearing = force_symbol(state.reactions[state.motion.chain.joints[0]], words)
    doc.paragraph(say("plan", factor=mu, table=doc.next_table), say("by_couple", reaction=doc.stated(bearing)))
    _segments(doc, body, factor, say("caption"))


def balancing_symbol(doc: Document, state: Equilibrium) -> Symbol:
    return quantity(couple_name(state.balancing, doc.words), abs(state.balancing_moment), "newton_metre")


def lever_section(doc: Document, state: Equilibrium, lever: ZhukovskyLever, factor: float) -> None:
    words = doc.words
    say = doc.wording("forces_note.lever")
    doc.section(say("title"))
    mu = Symbol("μ_[v]", factor, "linkage.unit.mu_v", digits=_decimals(factor))
    doc.paragraph(say("method", factor=doc.stated(mu)))
    if lever.couples:
        doc.formula(say("couples"), Symbol("M′_[i]").defined_as(Symbol("M_[i]") * Symbol("ω_[i]") / mu))
    moments = []
    rows = []
    for arm in lever.arms:
        size = force_size(arm.action)
        moments.append(size * arm.length / factor)
        length = f"$h_[{arm.number}]$ = {figure(words, abs(arm.length) / factor)}" if arm.number else "0"
        rows.append([f"${force_name(arm.action, words)}$", figure(words, size), length])
    for action, _, moment in lever.couples:
        moments.append(moment / factor)
        size = abs(action.couple)
        rate = f"$ω_[{action.link}]/μ_[v]$ = {figure(words, abs(moment) / size / factor)}"
        rows.append([f"${couple_name(action, words).replace('M', 'M′', 1)}$", figure(words, size), rate])
    digits = quantity("", max(map(abs, moments), default=0.0)).digits
    rows = [[*row, words.number(moment, digits)] for row, moment in zip(rows, moments, strict=True)]
    total = sum(round(moment, digits) for moment in moments)
    doc.paragraph(say("see", table=doc.next_table))
    head = [say("force"), say("value"), say("arm"), say("moment")]
    last = [say("total"), NOTHING, NOTHING, words.number(total, digits)]
    doc.table(say("caption"), head, [*rows, last], bold=[len(rows)])
    _balancing_by_lever(doc, state, lever.crank / factor, total, digits)


def _balancing_by_lever(doc: Document, state: Equilibrium, crank: float, total: float, digits: int) -> None:
    """`crank` is its image's length on the paper, and `total` the sum of the moments, printed with `digits`."""
    words = doc.words
    say = doc.wording("forces_note.lever")
    pin = point_name(state.motion.chain.crank.name).lower()
    arm = quantity(f"p{pin}", crank, "mm", say("crank"))
    moment = Symbol("ΣM", abs(total), "dynamics.unit.moment_on_paper", say("sum"), digits)
    name = force_name(state.balancing, words).replace("F", "F′", 1)
    by_plans = force_symbol(state.balancing, words)
    found = Symbol(name, abs(total) / arm.value, "newton", digits=doc.places(by_plans))
    doc.formula(say("balancing"), found.equals(moment / arm))
    if has_force(state.balancing):
        printed, other = (round(each.value, doc.places(each)) for each in (by_plans, found))
        gap = round(100 * abs(other - printed) / printed, 2)
        force = doc.stated(by_plans)
        doc.paragraph(say("agreement", force=force, gap=words.number(gap, 2)) if gap else say("same", force=force))
