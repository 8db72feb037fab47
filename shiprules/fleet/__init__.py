"""Many vessels with their verdicts, kept in a folder or a remote SPARQL store, and queried with SPARQL."""

from .backend import StoreError
from .fleet import Failure, Fleet, Outcome
from .guard import Answer, Limits, QueryError
from .named import NamedQuery, named_queries
from .results import grouping_notice
from .summary import SORT_KEYS, STATUSES, Page, Summary

__all__ = [
    "SORT_KEYS",
    "STATUSES",
    "Answer",
    "Failure",
    "Fleet",
    "Limits",
    "NamedQuery",
    "Outcome",
    "Page",
    "QueryError",
    "StoreError",
    "Summary",
    "grouping_notice",
    "named_queries",
]
