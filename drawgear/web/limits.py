"""What one request may cost. All are far above what a student or a teacher needs."""

MAX_BODY_BYTES = 12 * 1024 * 1024  # of the page's requests, whose attached files grow by a third on the way
MAX_ATTACHMENTS = 20
MAX_CHANGES = 100  # fields typed since the page last heard from the server
MAX_LIST_ROWS = 300
MAX_WAITING = 200  # jobs queued in one lane of the pool

UPLOAD_SECONDS = 60
QUICK_SECONDS = 30
SHEET_SECONDS = 90
BUILD_SECONDS = 240
