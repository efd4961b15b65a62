"""The report of `drawgear check`."""

from collections.abc import Sequence

from drawgear.cli.figures import aligned
from drawgear.cli.streams import current_language
from drawgear.core.messages import Listed, message
from drawgear.project.answers import Answer
from drawgear.project.figures import number_text
from drawgear.project.marking import Difference, Marked, Marking
from drawgear.reading.schema.binding import Reading
from drawgear.reading.schema.origin import shown


def marks_text(marking: Marking, readings: Sequence[Reading], right: Sequence[Answer], tolerance: float) -> str:
    language = current_language()
    names = [shown(reading.origin.name) for reading in readings]
    answered = [student for student in marking.students if student.compared]
    lines = []
    for student in answered:
        lines += _student_lines(student, names[student.index], language)
    marked = {student.index for student in answered}
    silent = [name for index, name in enumerate(names) if index not in marked and not right[index].problems]
    if silent:
        lines.append(message("marking.no_answers", names=Listed(tuple(silent), ",")).text(language))
    wrong = sum(bool(student.differences) for student in answered)
    total = message("marking.total", checked=len(answered), wrong=wrong, tolerance=tolerance)
    return "\n".join([*lines, total.text(language)])


def _student_lines(student: Marked, name: str, language: str) -> list[str]:
    if not student.differences:
        return [message("marking.right", name=name, count=student.compared).text(language)]
    head = message("marking.wrong", name=name, wrong=len(student.differences), count=student.compared)
    return [head.text(language), *aligned([_cells(one, language) for one in student.differences])]


def _cells(difference: Difference, language: str) -> list[str]:
    right = difference.right if isinstance(difference.right, str) else number_text(difference.right, language)
    off = "" if difference.per_cent is None else f"{difference.per_cent:+.2f} %"
    return [difference.column, difference.typed, message("marking.should_be", right=right).text(language), off]
