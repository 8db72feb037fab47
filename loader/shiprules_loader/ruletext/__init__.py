"""Reads a document of the Register, as text, Markdown or PDF, into Parts, paragraphs and citations."""
