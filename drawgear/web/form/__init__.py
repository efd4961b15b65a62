"""The form: a variant file as fields, and typed fields back into the file."""
