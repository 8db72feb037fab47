"""Ranked search of the clauses: BM25 over English word stems."""

import functools
import math
import re
from collections import defaultdict
from collections.abc import Iterable

from .model import Provision

_SATURATION, _LENGTH_WEIGHT = 1.2, 0.6
_FILLERS = frozenset(
    re.findall(
        r"\w+", "a an and are at be by do for how i in is it must of on or shall the to what which with"
    )
)
_SPELLINGS = {"aluminum": "aluminium", "fiber": "fibre", "draft": "draught", "center": "centre"}
_SHORTEST_PREFIX = 3


@functools.lru_cache(maxsize=50_000)
def _stem(word: str) -> str:
    import snowballstemmer

    # A stemmer keeps state while it works, so threads cannot share one.
    return str(snowballstemmer.stemmer("english").stemWord(_SPELLINGS.get(word, word)))


def _stems(text: str) -> list[str]:
    words = re.findall(r"\d+(?:\.\d+)*|[^\W\d_]+", text.casefold())
    return [_stem(word) for word in words if word not in _FILLERS]


class SearchIndex:
    def __init__(self, entries: Iterable[tuple[Provision, Iterable[tuple[str, float]]]]) -> None:
        """Each entry is a clause and its texts, with the weight of each."""
        self._clauses: list[Provision] = []
        self._lengths: list[float] = []
        self._frequencies: dict[str, dict[int, float]] = defaultdict(lambda: defaultdict(float))
        for position, (clause, texts) in enumerate(entries):
            weighted = [(stem, weight) for text, weight in texts for stem in _stems(text)]
            for stem, weight in weighted:
                self._frequencies[stem][position] += weight
            self._clauses.append(clause)
            self._lengths.append(sum(weight for _, weight in weighted))

    def ranked(self, words: str) -> list[Provision]:
        """Clauses with more of the words come first. A word that no clause has is taken as a word's start."""
        scores: dict[int, list[float]] = defaultdict(list)
        mean_length = sum(self._lengths) / len(self._lengths)
        for stem in dict.fromkeys(_stems(words)):
            frequencies = self._frequencies.get(stem) or self._starting_with(stem)
            rarity = math.log(1 + len(self._clauses) / (len(frequencies) + 0.5))
            for position, frequency in frequencies.items():
                length = 1 - _LENGTH_WEIGHT + _LENGTH_WEIGHT * self._lengths[position] / mean_length
                scores[position].append(rarity * frequency / (frequency + _SATURATION * length))
        best_first = sorted(scores, key=lambda each: (-len(scores[each]), -sum(scores[each]), each))
        return [self._clauses[position] for position in best_first]

    def _starting_with(self, start: str) -> dict[int, float]:
        stems = [
            stem for stem in self._frequencies if len(start) >= _SHORTEST_PREFIX and stem.startswith(start)
        ]
        return {position: count for stem in stems for position, count in self._frequencies[stem].items()}
