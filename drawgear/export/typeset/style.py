"""The measures of the note's page, in points, which PDF and Word share."""

MM = 72 / 25.4

PAGE_WIDTH = 210 * MM
PAGE_HEIGHT = 297 * MM
LEFT = 25 * MM
WIDTH = 175 * MM
TOP = 15 * MM
BOTTOM = 28 * MM  # clear of form 2a
FIRST_BOTTOM = 53 * MM  # clear of form 2
FOLIO = 15 * MM  # the baseline of the page number where there is no frame
INDENT = 12.5 * MM

SIZE = 14.0
LEADING = 20.0
SMALL_SIZE = 12.0  # tables and the keys of figures
SMALL_LEADING = 15.0
FRAME_NUMBER_SIZE = 11.0  # page numbers in Word's title blocks

BEFORE_HEADING = {1: 22.0, 2: 14.0, 3: 10.0}
AFTER_HEADING = {1: 10.0, 2: 6.0, 3: 4.0}
LISTED_LEVELS = (1, 2)  # of the headings that the contents show
AROUND_FORMULA = 4.0
WITHIN_FORMULA = 5.0
FORMULA_SPARE = 4.0  # more height in Word, whose equations are taller than ours
AROUND_FLOAT = 12.0  # tables and figures
CAPTION_GAP = 4.0
NUMBER_WIDTH = 18 * MM  # of a formula's number
CELL_MARGIN = 4.0  # at the sides
CELL_PADDING = 2.0  # above and below
RULE = 0.5
