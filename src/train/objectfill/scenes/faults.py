"""What is in a picture but not in the specimen: hot pixels, pen strokes, captions, frames and steep ramps."""
import math

import cv2
import numpy as np

from ..dice import Array, Dice


def wild(dice: Dice) -> float:
    """A level from just outside the picture's range of 0 to 1 to far outside it."""
    return 0.5 + dice.sign() * dice.scale(0.5, 15)


def hot_pixels(dice: Dice, picture: Array) -> None:
    for _ in range(round(dice.scale(1, 60))):
        picture[dice.whole(0, len(picture) - 1), dice.whole(0, len(picture) - 1)] = dice.scale(1, 1500)


def stroke(dice: Dice, size: int) -> Array:
    marks = np.zeros((size, size), np.uint8)
    points = dice.uniforms(2) * size + np.cumsum(dice.normals(dice.whole(2, 4), 2) * size / 4, 0)
    cv2.polylines(marks, [points.astype(np.int32)], False, 1, dice.whole(1, 7))
    return marks > 0


def caption(dice: Dice, size: int) -> tuple[Array, Array]:
    """The letters with a scale bar, and the strip that they lie on."""
    marks, height = np.zeros((size, size), np.uint8), dice.between(8, min(44, size / 5))
    text = "".join("00123456789 umnkVxSEMWDOabd.="[dice.whole(0, 28)] for _ in range(dice.whole(1, 24)))
    cv2.putText(marks, text, (dice.whole(0, size // 2), size - 5), dice.whole(0, 3), height / 24, 1,
                dice.whole(1, 1 + int(height / 8)))
    left, top = dice.whole(0, size - 30), size - int(height) - dice.whole(16, 22)
    marks[top:top + dice.whole(2, 12), left:left + dice.whole(25, 90)] = 1
    return marks > 0, np.indices(marks.shape)[0] >= top - 4


def spoil(dice: Dice, picture: Array) -> Array:
    """Changes the picture, and returns the pixels that no longer show the specimen."""
    size = len(picture)
    hidden = np.zeros((size, size), bool)
    if dice.chance(0.06):
        angle, (y, x) = dice.angle(), np.indices((size, size), dtype=np.float32)
        ramp = (x * math.cos(angle) + y * math.sin(angle)) * dice.scale(0.003, 0.08)
        picture += ramp if picture.ndim == 2 else ramp[..., None]
    if dice.chance(0.04):
        hidden |= stroke(dice, size)
        picture[hidden] = wild(dice)
    if dice.chance(0.09):
        letters, strip = caption(dice, size)
        level = wild(dice) if dice.chance(0.3) else float(dice.chance(0.6))
        if dice.chance(0.6):
            picture[strip], hidden = level < 0.5, hidden | strip
        picture[letters], hidden = level, hidden | letters
    if dice.chance(0.04):
        frame = np.ones((size, size), bool)
        top, bottom, left, right = (int(dice.maybe(0.7, 1, size / 6)) for _ in range(4))
        frame[top:size - bottom, left:size - right] = False
        picture[frame], hidden = -dice.scale(0.05, 15), hidden | frame
    if dice.chance(0.06):
        hot_pixels(dice, picture)
    return hidden
