"""The tables of quality indices by which the shifts are found, in the order in which a student would try them."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from drawgear.core.checks import Check
from drawgear.core.wording import Words
from drawgear.geometry.gear import INTERNAL, STRAIGHT
from drawgear.geometry.limits import conditions
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.cylindrical.chapters.shifts_decision import conditions_text, shifts_text
from drawgear.mechanisms.cylindrical.geometry.choice import recommended_for
from drawgear.mechanisms.cylindrical.geometry.contour import condition_numbers
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.geometry.search import Domain, Track, pair_at
from drawgear.mechanisms.cylindrical.geometry.sweeps import (
    COARSE_STEP,
    Sweep,
    line_9_sweeps,
    refining_sweeps,
    root_sliding_within,
    sought_value,
    trial_sweep,
)
from drawgear.mechanisms.cylindrical.sheets.cutting.contour_tables import held_symbol, point_name
from drawgear.mechanisms.cylindrical.sheets.cutting.quality_chart import quality_chart
from drawgear.mechanisms.cylindrical.sheets.figures import figure_text
from drawgear.note.document import FIGURE_WIDTH, Document
from drawgear.note.shared import NOTHING

_X1 = "$x_[1]$"
_X2 = "$x_[2]$"
_FINE_STEP = 0.005  # below it, rows on both sides of a limit may print the same figure
_ROUNDOFF = 1e-9


def sweeps_section(doc: Document, design: Design) -> None:
    words = doc.words
    choice = design.choice
    doc.section(words("shifts.sweep.title" if choice else "shifts.sweep.title_given"))
    if choice and choice.start:
        _as_the_guide(doc, design, choice.start)
    elif choice and choice.track:
        _along_track(doc, design, choice.track, _held(words, design, choice.track), refine=True)
    elif choice and choice.balanced:
        _to_the_end_of_line_9(doc, design)
    else:
        _through_the_point(doc, design)
    doc.paragraph(
        words("shifts.sweep.chart", figure=doc.next_figure),
        words("shifts.sweep.full_involutes") if design.mesh.cut_short else "",
    )
    chart = partial(quality_chart, design, words, FIGURE_WIDTH - 5, 140)
    doc.figure(words("shifts.sweep.chart_caption"), chart, label="quality_chart")


def _held(words: Words, design: Design, track: Track) -> str:
    if design.pair.sign == STRAIGHT:
        return words("shifts.sweep.hold_rack")
    value = figure_text(words, track.value)
    if track.fixed != "sum":
        return words("shifts.sweep.hold_x1" if track.fixed == "x1" else "shifts.sweep.hold_x2", value=value)
    if design.pair.sign == INTERNAL:
        return words("shifts.sweep.hold_difference", value=value)
    return words("shifts.sweep.hold_sum", value=value)


def _through_the_point(doc: Document, design: Design) -> None:
    """Shifts that were given, or read from the contour or a table, need no search: one table shows their place."""
    words = doc.words
    choice = design.choice
    track = design.along_x1.track
    if choice and choice.goal_followed == "wheel-strength":
        track = Track("x1", design.pair.x1)
    assert track is not None
    if choice:
        value = figure_text(words, track.value)
        held = held_symbol(track)
        lead = words("shifts.sweep.hold_found", point=point_name(design), held=held, value=value)
    else:
        lead = _held(words, design, track)
    _along_track(doc, design, track, lead, refine=False)


def _along_track(doc: Document, design: Design, track: Track, lead: str, refine: bool) -> None:
    words = doc.words
    domain = Domain(design.pair, design.limits, track)
    doc.paragraph(lead, words("shifts.sweep.columns"))
    choice = design.choice if refine else None
    sought = sought_value(domain, choice)
    sweeps = refining_sweeps(domain, sought)
    if choice is None or choice.goal_followed == "table":
        own_row = tuple(value for value in sweeps[0].bracket if abs(value - sought) < _ROUNDOFF)
        sweeps = (replace(sweeps[0], bracket=own_row or sweeps[0].bracket),)
    varied = _X2 if track.fixed == "x1" else _X1
    for index, sweep in enumerate(sweeps):
        _step(doc, domain, sweep, varied, _sought(words, design, sweep, varied, refine), first=not index)


def _sought(words: Words, design: Design, sweep: Sweep, varied: str, refine: bool) -> str:
    """What the marked rows of a sweep enclose."""
    if len(sweep.bracket) == 1:
        return words("shifts.sweep.own_row", shift=varied, value=words.short(sweep.bracket[0]))
    choice = design.choice
    if choice is None or not refine:
        key = "shifts.sweep.between_given"
    elif choice.balanced:
        key = "shifts.sweep.between_equal"
    elif choice.goal_followed == "equal-sliding":
        key = "shifts.sweep.between_nearest"
    else:
        key = "shifts.sweep.between_table" if choice.goal == "table" else "shifts.sweep.between_limit"
    low, high = map(words.short, sweep.bracket)
    return words(key, shift=varied, low=low, high=high)


def _as_the_guide(doc: Document, design: Design, start: Track) -> None:
    """The recommended x2 and a sweep of x1; if a limit fails there, the next x2, and then the edge of the region."""
    words = doc.words
    pair = design.pair
    lead = _starting_point(doc, pair, start)
    way = start.held(pair) - start.value
    if abs(way) < _ROUNDOFF:
        _along_track(doc, design, start, lead, refine=True)
        return
    doc.paragraph(lead, words("shifts.sweep.columns"))
    _trial(doc, design, start)
    following = replace(start, value=round(start.value + math.copysign(COARSE_STEP, way), 3))
    held = held_symbol(start)
    doc.paragraph(words("shifts.walk.next_value", held=held, value=words.short(following.value)))
    _trial(doc, design, following)
    doc.paragraph(words("shifts.walk.repeat", held=held))
    sweeps = line_9_sweeps(pair, start, from_start=True)
    if len(sweeps[0].values) == 2:  # the two trials have told as much
        low, high = map(words.short, sweeps.pop(0).bracket)
        doc.paragraph(words("shifts.walk.edge", held=held, low=low, high=high))
        _line_9_steps(doc, design, held, sweeps, continued=True)
    else:
        _line_9_steps(doc, design, held, sweeps, continued=False)


def _starting_point(doc: Document, pair: Pair, start: Track) -> str:
    words = doc.words
    if pair.sign == INTERNAL:
        return words("shifts.walk.start_ring")
    source = doc.cite(words("source.mesh_guide"))
    recommended = recommended_for(pair)
    if recommended is None:
        return words("shifts.walk.start_no_row", source=source)
    shifts = shifts_text(words, complex(*recommended))
    return words("shifts.walk.start", source=source, shifts=shifts, value=words.short(start.value))


def _trial(doc: Document, design: Design, track: Track) -> None:
    """One sweep of x1, and whether the limits hold where it makes the sliding equal."""
    words = doc.words
    domain = Domain(design.pair, design.limits, track)
    sweep, crossing = trial_sweep(domain)
    held = f"{held_symbol(track)}\u00a0=\u00a0{words.short(track.value)}"
    caption = words("shifts.walk.caption_trial", held=held, step=words.short(sweep.step))
    if crossing is None:
        _step(doc, domain, sweep, _X1, words("shifts.walk.never_equal"), first=True, caption=caption)
        return
    _step(doc, domain, sweep, _X1, _sought(words, design, sweep, _X1, refine=True), first=True, caption=caption)
    there = pair_at(design.pair, track.at(round(crossing, 3)))
    margins = replace(domain, track=None).margins(there)
    figures = conditions(there, design.limits)
    failed = [Check.at_least(name, *figures[name]) for name in figures if margins[name] < -_ROUNDOFF]
    x1 = words.number(there.x1)
    if not failed:
        doc.paragraph(words("shifts.walk.holds", x1=x1))
        return
    key = "shifts.walk.fails_one" if len(failed) == 1 else "shifts.walk.fails"
    doc.paragraph(words(key, x1=x1, limits=conditions_text(words, design, failed)))


def _to_the_end_of_line_9(doc: Document, design: Design) -> None:
    words = doc.words
    doc.paragraph(words("shifts.walk.rise"), words("shifts.sweep.columns"))
    sweeps = line_9_sweeps(design.pair, Track("x2", design.pair.x2), from_start=False)
    _line_9_steps(doc, design, _X2, sweeps, continued=False)


def _line_9_steps(doc: Document, design: Design, held: str, sweeps: list[Sweep], continued: bool) -> None:
    words = doc.words
    plane = Domain(design.pair, design.limits)
    for index, sweep in enumerate(sweeps):
        low, high = map(words.short, sweep.bracket)
        finding = words("shifts.walk.edge", held=held, low=low, high=high)
        caption = words("shifts.walk.caption", held=held, step=words.short(sweep.step))
        _step(doc, plane, sweep, held, finding, first=not (index or continued), caption=caption)


def _step(
    doc: Document, domain: Domain, sweep: Sweep, varied: str, finding: str, first: bool, caption: str = ""
) -> None:
    """A table, after the paragraph that introduces it and says what it shows."""
    words = doc.words
    step = words.short(sweep.step)
    pair = sweep.pair
    sliding = root_sliding_within(pair)
    verdicts = _verdicts(words, domain, sweep)
    doc.paragraph(
        words("shifts.sweep.first" if first else "shifts.sweep.next", step=step, table=doc.next_table),
        finding,
        words("shifts.sweep.unrounded") if sweep.step < _FINE_STEP and len(set(verdicts)) > 1 else "",
        "" if np.isfinite(sliding).all() else words("shifts.sweep.dashes"),
    )
    columns = {
        "x_[1]": pair.x1,
        "x_[2]": pair.x2,
        "s_[a1]^[*]": pair.pinion.sa_star,
        "s_[a2]^[*]": pair.wheel.sa_star,
        "ε_[α]": pair.eps_alpha,
        "λ_[1]": sliding[0],
        "λ_[2]": sliding[1],
        "ϑ": pair.theta_pole,
    }
    if pair.sign == STRAIGHT:
        del columns["x_[2]"]
    figures = zip(*columns.values(), strict=True)
    rows = [
        [*(words.number(value) if math.isfinite(value) else NOTHING for value in values), verdict]
        for values, verdict in zip(figures, verdicts, strict=True)
    ]
    head = [*(f"${symbol}$" for symbol in columns), words("shifts.sweep.broken")]
    marked = [index for index, value in enumerate(sweep.values) if value in sweep.bracket]
    doc.table(caption or words("shifts.sweep.caption", shift=varied, step=step), head, rows, bold=marked)


def _verdicts(words: Words, domain: Domain, sweep: Sweep) -> list[str]:
    """For each row, the numbers of the conditions that it breaks."""
    numbers = condition_numbers(domain.pair, domain.limits)
    margins = domain.margins(sweep.pair)
    verdicts = []
    for index, eps in enumerate(sweep.pair.eps_alpha):
        broken = sorted(number for name, number in numbers.items() if margins[name][index] < -_ROUNDOFF)
        text = ", ".join(map(str, broken)) or words("shifts.sweep.none")
        verdicts.append(text if math.isfinite(eps) else NOTHING)
    return verdicts
