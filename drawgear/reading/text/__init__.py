"""Bytes to statements: encodings, lenient TOML and spelling."""
