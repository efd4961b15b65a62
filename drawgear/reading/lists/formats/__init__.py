"""A reader for each format of workbook. Each imports its library, so it is loaded only when met."""
