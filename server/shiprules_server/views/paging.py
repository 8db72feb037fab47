"""One page of a long list."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Page(Generic[T]):
    rows: Sequence[T]
    number: int
    last: int
    start: int  # the position of its first row, from 1
    total: int


def paged(rows: Sequence[T], number: int, size: int) -> Page[T]:
    """A number beyond either end gives the nearest page."""
    last = max(1, math.ceil(len(rows) / size))
    number = min(max(number, 1), last)
    skipped = (number - 1) * size
    return Page(rows[skipped : skipped + size], number, last, skipped + 1, len(rows))
