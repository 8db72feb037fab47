"""Finds the things near a place without looking at all of them, which keeps an import linear in time."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Generic, TypeVar

from .vectors import Box, box_around, overlap

T = TypeVar("T")

_LEAF_SIZE = 8
_MOST_FOUND = 2000


class CrowdedError(Exception):
    """More parts share one place than in any real hull."""


class BoxTree(Generic[T]):
    def __init__(self, entries: Iterable[tuple[Box, T]]) -> None:
        self._entries = list(entries)
        self._halves: tuple[BoxTree[T], ...] = ()
        self._box = box_around([corner for box, _ in self._entries for corner in box] or [(0, 0, 0)])
        if len(self._entries) > _LEAF_SIZE:
            low, high = box_around(box[0] for box, _ in self._entries)
            axis = max(range(3), key=lambda axis: high[axis] - low[axis])
            ordered = sorted(self._entries, key=lambda entry: entry[0][0][axis])
            middle = len(ordered) // 2
            self._entries, self._halves = [], (BoxTree(ordered[:middle]), BoxTree(ordered[middle:]))

    def touching(self, box: Box) -> list[T]:
        found = list(islice(self._touching(box), _MOST_FOUND))
        if len(found) == _MOST_FOUND:
            raise CrowdedError
        return found

    def _touching(self, box: Box) -> Iterator[T]:
        if overlap(self._box, box):
            yield from (thing for own_box, thing in self._entries if overlap(own_box, box))
            for half in self._halves:
                yield from half._touching(box)
