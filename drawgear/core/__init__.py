"""What every part may use: messages, checks, wording, markup and numeric helpers."""
