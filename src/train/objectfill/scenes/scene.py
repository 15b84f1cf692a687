"""What a painter hands to the camera."""
from dataclasses import dataclass, field

import numpy as np

from ..dice import Array, Dice
from .layout import Objects


@dataclass
class Scene:
    """A grey or RGB picture from about 0 to 1, and what a click may mean in it."""

    picture: Array
    # Each kind of object with how often it is clicked, inner kinds first: a click on a nucleus seldom means the cell.
    kinds: list[tuple[Objects, float]] = field(default_factory=list)
    # The most noise that such a microscope has, as a share of the objects' contrast.
    noisiest: float = 0.3
    # The widest blur that its pictures have, in pixels.
    blurriest: float = 2.5
    inverted_share: float = 0.15
    # How often such objects are outlined beyond their soft edge. A third as often they are outlined within it.
    generous_share: float = 0.2
    # Nuclei and their cells, under the same labels. The nuclei need not be seen.
    nucleated: tuple[Objects, Objects] | None = None


def coloured(amount: Array, colour: Array | list[float]) -> Array:
    result: Array = amount[..., None] * np.asarray(colour, np.float32)
    return result


def dyes(dice: Dice) -> Array:
    """Three colours that differ, as channels are shown."""
    colours: Array = np.eye(3, dtype=np.float32)[np.argsort(dice.uniforms(3))]
    colours += dice.uniforms(3, 3) ** 3 * dice.maybe(0.6, 0, 1)
    return colours
