"""Writes the parts of the host packages that follow from the schema and the C header."""
