"""Every random choice comes from here, so that one seed gives one training run."""
import math
from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Item = TypeVar("Item")


class Dice:
    def __init__(self, *seed: int) -> None:
        self.generator = np.random.default_rng(seed)

    def between(self, low: float, high: float) -> float:
        return low + (high - low) * self.generator.random()

    def scale(self, low: float, high: float) -> float:
        """Every octave between the two is as likely as any other."""
        return math.exp(self.between(math.log(low), math.log(high)))

    def whole(self, low: int, high: int) -> int:
        return int(self.generator.integers(low, high + 1))

    def chance(self, share: float) -> bool:
        return self.generator.random() < share

    def maybe(self, share: float, low: float, high: float) -> float:
        """The strength of an effect that only some scenes have."""
        return self.between(low, high) if self.chance(share) else 0.0

    def sign(self) -> int:
        return 1 if self.chance(0.5) else -1

    def angle(self) -> float:
        return self.between(0, 2 * math.pi)

    def normal(self, sigma: float = 1.0) -> float:
        return sigma * self.generator.standard_normal()

    def normals(self, *shape: int) -> Array:
        return self.generator.standard_normal(shape, dtype=np.float32)

    def uniforms(self, *shape: int) -> Array:
        return self.generator.random(shape, dtype=np.float32)

    def index(self, weights: Sequence[float] | Array) -> int:
        sums = np.cumsum(weights, dtype=np.float64)
        return int(np.searchsorted(sums, self.generator.random() * sums[-1], side="right"))

    def pick(self, weighted: Sequence[tuple[Item, float]]) -> Item:
        return weighted[self.index([weight for _, weight in weighted])][0]
