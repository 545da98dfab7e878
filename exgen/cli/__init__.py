"""Thin Click commands, one module each."""
