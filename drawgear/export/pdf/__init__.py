"""Drawings and Documents as PDF."""
