"""Where the one who clicks sees another object than was drawn. Only a correction can tell, so only corrections learn it."""
import math

import cv2
import numpy as np

from ..dice import Array, Dice
from ..scenes.canvas import blur
from ..scenes.layout import distance_inside


def signed_depth(mask: Array) -> Array:
    result: Array = np.where(mask, distance_inside(mask) - 0.5, 0.5 - distance_inside(~mask))
    return result


def waves(dice: Dice, shape: tuple[int, ...], grain: float) -> Array:
    coarse = dice.normals(*(max(2, round(side / grain)) for side in shape))
    result: Array = cv2.resize(coarse, shape[::-1], interpolation=cv2.INTER_CUBIC)
    return result


def joined(dice: Dice, labels: Array, own: Array, radius: float) -> Array:
    """With a neighbour, as one object of two lobes."""
    near = labels[(distance_inside(~own) < 2 + radius / 5) & ~own & (labels > 0)]
    if not len(near):
        return own
    both = own | (labels == near[dice.whole(0, len(near) - 1)])
    result: Array = both | (blur(both, min(4.5, 1 + radius / 5)) > 0.5)
    return result


def parted(dice: Dice, own: Array, radius: float, at: tuple[int, int]) -> Array:
    """What lies on the click's side of a line, as one of two objects that touch."""
    y, x = np.indices(own.shape) - np.array(at)[::-1, None, None]
    far = dice.index(((x * x + y * y) * own).ravel() ** 2.0 + 1e-9)
    length, angle = math.hypot(x.flat[far], y.flat[far]), math.atan2(y.flat[far], x.flat[far]) + dice.normal(0.25)
    along, aside = x * math.cos(angle) + y * math.sin(angle), y * math.cos(angle) - x * math.sin(angle)
    result: Array = own & (along + dice.between(0, 0.6) * aside ** 2 / radius < max(2, length * dice.between(0.25, 0.7)))
    return result


def redrawn(dice: Dice, own: Array, radius: float) -> Array:
    """Wider or narrower all round, perhaps a little to one side, and by an unsteady hand."""
    depth = blur(signed_depth(own), min(4.5, radius * dice.between(0.03, 0.25)))
    slip = dice.maybe(0.4, 0.5, 1.3)
    depth = np.roll(depth, (round(dice.normal(slip)), round(dice.normal(slip))), (0, 1))
    reach = min(radius, float(depth.max()) * 1.5)
    margin = dice.pick([(dice.scale(0.05, 0.4), 3), (-dice.scale(0.05, 0.25), 1.5), (0.0, 1.5)])
    result: Array = depth + reach * (margin + dice.between(0.03, 0.14) * waves(dice, own.shape, 1.3 * radius)) > 0
    return result


def another_opinion(dice: Dice, labels: Array, label: int, at: tuple[int, int]) -> Array:
    mask: Array = labels == label
    left, top, width, height = cv2.boundingRect(mask.view(np.uint8))
    radius = math.sqrt(np.count_nonzero(mask) / math.pi)
    room = int(2.5 * radius) + 3
    box = np.s_[max(0, top - room):top + height + room, max(0, left - room):left + width + room]
    own, click, way = mask[box], (at[0] - box[1].start, at[1] - box[0].start), dice.index([1, 0.9, 4.5])
    other = own if way == 2 else parted(dice, own, radius, click) if way else joined(dice, labels[box], own, radius)
    if np.array_equal(other, own):
        other = redrawn(dice, own, radius)
    if other[click[1], click[0]]:
        mask[box] = other
    return mask
