"""What the note says of an undercut so slight that its check passes."""

from drawgear.core.checks import Check
from drawgear.core.wording import Words
from drawgear.geometry.limits import UNDERCUT_FORGIVEN
from drawgear.note.shared import check_line


def forgiven_undercut(words: Words, check: Check) -> str:
    return words("pair_note.quality.forgiven", line=check_line(words, check), slack=words.short(UNDERCUT_FORGIVEN))
