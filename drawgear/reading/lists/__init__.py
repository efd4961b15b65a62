"""Group lists: spreadsheets to a reading for each row."""
