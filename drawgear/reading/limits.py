"""Limits on what is read, all far above real use.

They keep a wrong file from costing time or memory.
"""

MAX_VARIANT_BYTES = 256 * 1024
MAX_NESTING = 8  # brackets within brackets, or parts of a dotted key
MAX_KEYS = 500  # in one file
MAX_PROBLEMS = 100  # reading stops after so many
MAX_TEXT = 300  # characters of a title entry
MAX_LONG_TEXT = 1000  # characters of a reference or a path
MAX_REFERENCES = 100
# A smaller one is a spreadsheet's rounding error, and would vanish in a sum or a product.
LEAST_NUMBER = 1e-9

LIST_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
MAX_TABLE_BYTES = 4 * 1024 * 1024
MAX_UNPACKED_BYTES = 8 * 1024 * 1024  # of an xlsx workbook
MAX_ROWS = 20_000
MAX_COLUMNS = 200
