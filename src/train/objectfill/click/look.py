"""The picture round a click, in angles and rings. regionfill.segment.click.PolarPatch computes the same."""
import math

import numpy as np

from ..dice import Array

ANGLES = 64
RINGS = 48
RINGS_AN_OCTAVE = 8
# Rings are evenly spaced within about this radius, where finer ones would only repeat the same pixels.
CORE = 4.0
CENTRE_RINGS = 4
LEVELS = 6
# Of the look's spread. Flat ground would otherwise make every slope a cliff.
LEAST_SLOPE = 0.03
# The inputs that follow those of the picture's levels.
INCLUDED, EXCLUDED, HINT, RECALLED, RISE, STEEPNESS, INPUTS = range(7, 14)

RADII = CORE * (2 ** ((np.arange(RINGS) + 0.5) / RINGS_AN_OCTAVE) - 1)
TURNS = np.arange(ANGLES)[:, None] * 2 * math.pi / ANGLES
ACROSS = (RADII * np.cos(TURNS)).astype(np.float32)
DOWN = (RADII * np.sin(TURNS)).astype(np.float32)


def spacing(radius: Array | float) -> Array:
    result: Array = np.add(radius, CORE) * math.log(2) / RINGS_AN_OCTAVE
    return result


def ring_at(radius: Array) -> Array:
    result: Array = np.log2(radius / CORE + 1) * RINGS_AN_OCTAVE - 0.5
    return result


AREAS = (RADII * spacing(RADII)).astype(np.float32)


def features(picture: Array) -> Array:
    """Brightness, two opponent colours, and the variance of brightness within the pixel, which is none."""
    result = np.zeros((*picture.shape[:2], 4), np.float32)
    if picture.ndim == 2:
        result[..., 0] = picture
    else:
        red, green, blue = np.moveaxis(picture, 2, 0)
        result[..., 0] = (red + green + blue) / 3
        result[..., 1] = (red - blue) / 2
        result[..., 2] = (2 * green - red - blue) / 4
    return result


def halved(level: Array) -> Array:
    level = np.pad(level, ((0, level.shape[0] % 2), (0, level.shape[1] % 2), (0, 0)), "edge")
    parts = [level[row::2, column::2] for row in (0, 1) for column in (0, 1)]
    mean: Array = (parts[0] + parts[1] + parts[2] + parts[3]) / 4
    mean[..., 3] += sum((part[..., 0] - mean[..., 0]) ** 2 for part in parts) / 4
    return mean


class Pyramid:
    """Each ring is read from the level whose pixels are about as large as its cells."""

    def __init__(self, picture: Array) -> None:
        levels = [features(picture)]
        while len(levels) < LEVELS:
            levels.append(halved(levels[-1]))
        self.height, self.width = picture.shape[:2]
        self.heights, self.widths = np.array([level.shape[:2] for level in levels]).T
        self.starts = np.concatenate([[0], np.cumsum(self.heights * self.widths)])
        self.pixels = np.concatenate([level.reshape(-1, 4) for level in levels])

    def read(self, x: Array, y: Array, zoom: float) -> Array:
        level = np.clip(np.floor(np.log2(1.2 * zoom * spacing(RADII))), 0, LEVELS - 1).astype(int)
        shrink, width, height = (0.5 ** level).astype(np.float32), self.widths[level], self.heights[level]
        x = np.clip((x + 0.5) * shrink - 0.5, 0, (width - 1).astype(np.float32))
        y = np.clip((y + 0.5) * shrink - 0.5, 0, (height - 1).astype(np.float32))
        left, top = x.astype(int), y.astype(int)
        at, right, below = self.starts[level] + top * width + left, left < width - 1, (top < height - 1) * width
        a, b, c, d = (self.pixels.take(index, 0) for index in (at, at + right, at + below, at + below + right))
        across, down = (x - np.floor(x))[..., None], (y - np.floor(y))[..., None]
        upper = a + (b - a) * across
        result: Array = upper + (c + (d - c) * across - upper) * down
        return result

    def holds(self, x: Array, y: Array) -> Array:
        result: Array = (x >= -0.5) & (y >= -0.5) & (x < self.width - 0.5) & (y < self.height - 0.5)
        return result


def standardised(cells: Array, inside: Array) -> Array:
    """The network's inputs, with no point and no hint yet. They do not change with the picture's gain or offset."""
    seen = inside.astype(np.float32)
    change = cells[..., :3] - cells[0, 0, :3]
    change -= (change[:, :CENTRE_RINGS] * seen[:, :CENTRE_RINGS, None]).sum((0, 1)) / seen[:, :CENTRE_RINGS].sum()
    change *= seen[..., None]
    variance = cells[..., 3] * seen
    # A mean of square roots, unlike one of squares, is hardly swayed by a hot pixel or a black frame.
    roots = np.sqrt(np.sqrt(np.einsum("arc,arc->ar", change, change) + variance))
    spread = 1.25 * (np.cumsum(roots.sum(0)) / np.cumsum(seen.sum(0))) ** 2
    whole = float(spread[-1]) + 1e-20
    near = spread[np.minimum(np.arange(RINGS) + RINGS_AN_OCTAVE, RINGS - 1)] + 0.03 * whole
    look = np.zeros((ANGLES, RINGS, INPUTS), np.float32)
    look[..., 0] = change[..., 0] / whole
    look[..., 1:4] = change / near[:, None]
    look[..., 4] = 2 * np.sqrt(variance) / near
    look[..., :5] = np.arcsinh(look[..., :5])
    look[..., 5] = 1 - seen
    look[..., 6] = np.linspace(-1, 1, RINGS)
    look[..., RISE], look[..., STEEPNESS] = slopes(change[..., 0] / whole, seen)
    return look


def slopes(brightness: Array, seen: Array) -> tuple[Array, Array]:
    """Outwards, and in any direction. Measured against the usual slope, a faint edge on a quiet ground is plain to see."""
    rings = np.arange(RINGS)
    inner, outer = np.maximum(rings - 1, 0), np.minimum(rings + 1, RINGS - 1)
    outwards = (brightness[:, outer] - brightness[:, inner]) * seen[:, outer] * seen[:, inner]
    sideways = (np.roll(brightness, -1, 0) - np.roll(brightness, 1, 0)) * np.roll(seen, -1, 0) * np.roll(seen, 1, 0)
    steepness = np.hypot(outwards, sideways)
    usual = 1 / (np.cumsum((seen / (steepness + LEAST_SLOPE)).sum(0)) / np.cumsum(seen.sum(0)))
    unit = 4 * usual[np.minimum(rings + RINGS_AN_OCTAVE, RINGS - 1)]
    return np.arcsinh(outwards / unit) / 2, np.arcsinh(steepness / unit) / 2


def mark(look: Array, across: float, down: float, included: bool) -> None:
    """A sharp peak on a broad foot, so that both fine and coarse layers see the point."""
    squared = ((ACROSS - across) ** 2 + (DOWN - down) ** 2) / max(0.7, float(spacing(math.hypot(across, down)))) ** 2
    channel = INCLUDED if included else EXCLUDED
    look[..., channel] = np.maximum(look[..., channel], 2 / (1 + squared / 2) + 1 / (1 + squared / 25) ** 2)


def hint_size(look: Array, radius: float) -> None:
    """Says that the object has about the area of a disc of this radius."""
    look[..., HINT] = 0.5 * np.tanh((ring_at(np.array(radius)) - np.arange(RINGS)) / 4)


def hint_shape(look: Array, cover: Array) -> None:
    """Says that the object is like this one, from the slice or the frame before."""
    look[..., HINT] = 3 * cover - 1.5


def recall(look: Array, inside: Array) -> None:
    """Shows the outline that the points are to correct."""
    look[..., RECALLED] = 2 * inside - 1
