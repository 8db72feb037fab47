"""The rule books as a graph: clauses, citations, editions, amendments and the user's imported texts."""

from .library import Library, library
from .model import Amendment, Citation, Document, FullText, Provision, Term

__all__ = ["Amendment", "Citation", "Document", "FullText", "Library", "Provision", "Term", "library"]
