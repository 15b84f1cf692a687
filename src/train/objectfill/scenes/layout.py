"""Puts objects on a canvas: apart, in clumps, piled up, or filling the plane."""
import math
from functools import cached_property

import cv2
import numpy as np

from ..dice import Array
from .canvas import Canvas, blur
from .outlines import Maker, blobs


def distance_inside(mask: Array) -> Array:
    result: Array = cv2.distanceTransform(mask.astype(np.uint8), cv2.DIST_L2, 5)
    return result


class Objects:
    """A label image, with the maps that the painters shade it by."""

    def __init__(self, canvas: Canvas, labels: Array, pile: Array | None = None) -> None:
        self.canvas = canvas
        self.labels = labels
        self.count = int(labels.max()) + 1
        self.mask: Array = (labels > 0).astype(np.float32)
        self.pile = self.mask if pile is None else pile

    @cached_property
    def depth(self) -> Array:
        """Pixels from the object's own edge, and 0 outside."""
        labels, cross = self.labels.astype(np.uint16), cv2.getStructuringElement(cv2.MORPH_CROSS, (3, 3))
        away = distance_inside(cv2.morphologyEx(labels, cv2.MORPH_GRADIENT, cross) == 0)
        result: Array = (np.minimum(away, self.canvas.size) + 0.5) * self.mask
        return result

    @cached_property
    def deepest(self) -> Array:
        """By label, the depth of its middle."""
        peaks = self.depth >= cv2.dilate(self.depth, np.ones((3, 3), np.uint8))
        peaks &= self.labels > 0
        result = np.ones(self.count, np.float32)
        np.maximum.at(result, self.labels[peaks], self.depth[peaks])
        return result

    @cached_property
    def inward(self) -> Array:
        """From 0 at the edge to 1 in the middle."""
        result: Array = np.minimum(1, self.depth / self.deepest[self.labels])
        return result

    @cached_property
    def dome(self) -> Array:
        result: Array = np.sqrt(self.inward * (2 - self.inward))
        return result

    @cached_property
    def away(self) -> Array:
        """Pixels from the nearest object."""
        result: Array = np.minimum(distance_inside(self.labels == 0), self.canvas.size)
        return result

    def rim(self, width: float) -> Array:
        result: Array = np.exp(-(self.depth / width) ** 2) * self.mask
        return result

    def each(self, sigma: float) -> Array:
        """A factor near 1 that differs from object to object, and 0 outside."""
        result: Array = np.exp(sigma * self.canvas.dice.normals(self.count).clip(-2.2, 2.2))[self.labels] * self.mask
        return result

    def some(self, share: float) -> Array:
        result: Array = (self.canvas.dice.uniforms(self.count) < share)[self.labels] * self.mask
        return result

    def only(self, kept: Array) -> "Objects":
        return Objects(self.canvas, self.labels * kept)

    def beside(self, others: "Objects") -> "Objects":
        """These and the others, which lie on top."""
        return Objects(self.canvas, np.where(others.labels > 0, others.labels + self.count, self.labels))

    def clear_of(self, others: "Objects") -> "Objects":
        """Those that share no pixel with any of the others."""
        return self.only(~np.isin(self.labels, self.labels[others.labels > 0]))

    def cores(self, size: float, share: float = 1.0) -> "Objects":
        """A body such as a nucleus near the middle of each object, of about this share of its width."""
        dice, labels = self.canvas.dice, np.zeros_like(self.labels)
        outline, seen = blobs(dice, 1.8, dice.scale(0.03, 0.12)), set()
        rows, columns = np.nonzero(self.inward > dice.between(0.7, 0.98))
        for i in np.argsort(dice.uniforms(len(rows)))[:4000].tolist():
            label = int(self.labels[rows[i], columns[i]])
            if label not in seen:
                seen.add(label)
                radius = size * self.deepest[label] * math.exp(dice.normal(0.15))
                if radius > 1.5 and dice.chance(share):
                    points = turned(outline(), dice.angle()) * radius + [columns[i], rows[i]]
                    cv2.fillPoly(labels, [np.round(points).astype(np.int32)], label)
        return Objects(self.canvas, labels * (labels == self.labels))

    def swollen(self, width: Array | float) -> "Objects":
        """Each object with what lies within this distance of it."""
        if self.count == 1:
            return self
        away, nearest = cv2.distanceTransformWithLabels(
            (self.labels == 0).astype(np.uint8), cv2.DIST_L2, 5, labelType=cv2.DIST_LABEL_PIXEL)
        owners = np.concatenate([[0], self.labels[self.labels > 0]]).astype(np.int32)[nearest]
        return Objects(self.canvas, owners * (away <= width))


def turned(points: Array, angle: float) -> Array:
    result: Array = points @ np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
    return result


def stamp(points: Array) -> Array:
    """The pixels whose centres lie in a polygon."""
    points = points - points.min(0) + 1
    width, height = (points.max(0) + 2).astype(int)
    fine = np.zeros((height * 3, width * 3), np.uint8)
    cv2.fillPoly(fine, [np.round(points * 3).astype(np.int32)], 1)
    result: Array = fine[1::3, 1::3] > 0
    return result


def scatter(canvas: Canvas, outline: Maker, cover: float, radius: float = 0.0, overlap: float | None = None,
            variety: float | None = None, piled: bool = False, runts: float | None = None,
            sociable: float = 1.0) -> Objects:
    """Objects that overlap either lie on each other, or press each other flat along the line between them.

    A share of them are runts, such as buds, micronuclei and the caps that a section grazes.
    Those that are less than fully sociable clump less often."""
    dice, radius, margin = canvas.dice, radius or canvas.radius, canvas.size // 4
    overlap = dice.pick([(0.0, 2), (0.04, 3), (0.12, 3), (0.25, 1.5)]) if overlap is None else overlap
    variety = dice.scale(0.06, 0.45) if variety is None else variety
    runts = dice.maybe(0.35 * (radius > 5), 0.04, 0.25) if runts is None else runts
    clumping = sociable * dice.pick([(0.0, 2), (0.4, 2), (0.85, 1.4 if radius > 4 else 0.3)])
    disorder, side = dice.scale(0.1, 4), canvas.size + 2 * margin
    labels, claims, pile = np.zeros((side, side), np.int32), *np.zeros((2, side, side), np.float32)
    placed: list[tuple[float, float, float]] = []
    wanted = cover * canvas.size ** 2
    for _ in range(450):
        if wanted <= 0:
            break
        x, y, angle = margin + dice.between(0, canvas.size), margin + dice.between(0, canvas.size), dice.angle()
        if placed and dice.chance(clumping):
            x, y, angle = placed[dice.whole(max(0, len(placed) - 12), len(placed) - 1)]
            angle += dice.normal(disorder)
        size = min(max(1.5, radius * math.exp(variety * np.clip(dice.normal(), -2.5, 2))), canvas.size / 3)
        size = max(1.8, radius * dice.scale(0.25, 0.6)) if dice.chance(runts) else size
        shape, heading, stride = stamp(turned(outline(), angle) * size), dice.angle(), max(1, size / 6)
        area, (height, width) = np.count_nonzero(shape), shape.shape
        # It slides away from where it was dropped until it fits, so that neighbours touch.
        for _ in range(40):
            top, left = int(y - height / 2), int(x - width / 2)
            if area < 3 or min(top, left) < 0 or max(top + height, left + width) > side:
                break
            box = np.s_[top:top + height, left:left + width]
            shared = np.count_nonzero(labels[box][shape])
            if shared <= overlap * area:
                placed.append((x, y, angle))
                claim = shape * float(len(placed)) if piled else distance_inside(shape)
                labels[box][claim > claims[box]] = len(placed)
                claims[box] = np.maximum(claims[box], claim)
                pile[box] += shape
                wanted -= area * (margin <= min(x, y) and max(x, y) <= margin + canvas.size)
                break
            jump = stride * (3 if shared > (overlap + 0.4) * area else 1)
            x, y = x + jump * math.cos(heading), y + jump * math.sin(heading)
    seen = np.s_[margin:-margin, margin:-margin]
    return Objects(canvas, labels[seen].copy(), pile[seen].copy())


def tiling(canvas: Canvas, variety: float, winding: float) -> Objects:
    """Cells that fill the plane: seeds of varied size, each grown until it meets the next, and then bent."""
    dice = canvas.dice
    outline = blobs(dice, dice.pick([(1.3, 2), (2.5, 2), (7.0, 1 + 3 * variety)]), 0.05 + 0.2 * variety)
    seeds = scatter(canvas, outline, dice.between(0.3, 0.6), 0.7 * canvas.radius, 0.0, variety)
    labels = seeds.swollen(4 * canvas.radius).labels.astype(np.float32)
    for grain in (1.3 * canvas.radius, 0.45 * canvas.radius):
        labels = canvas.warped(labels, grain, winding * grain)
    return Objects(canvas, labels.astype(np.int32))


def with_necks(cells: Objects, share: float) -> Objects:
    """Some cells send a thin neck along the wall between two others, to a further swelling or to nothing."""
    canvas, dice, labels = cells.canvas, cells.canvas.dice, cells.labels.copy()
    walls = cells.depth < canvas.radius * dice.between(0.15, 0.3) * np.exp(0.3 * canvas.noise(canvas.radius))
    for label in np.flatnonzero(dice.uniforms(cells.count) < share)[1:].tolist():
        own = labels == label
        away = distance_inside(~own)
        tips = np.flatnonzero((np.abs(away - canvas.radius * dice.between(0.7, 2)) < 1) & (cells.depth < 1))
        if not own.any() or not len(tips):
            continue
        y, x = divmod(int(tips[dice.whole(0, len(tips) - 1)]), canvas.size)
        neck = walls & (np.hypot(canvas.x - x, canvas.y - y) + away < 1.15 * away[y, x] + 3)
        if dice.chance(0.4) and np.count_nonzero(labels == labels[y, x]) < 2 * canvas.radius ** 2:
            neck |= labels == labels[y, x]
        labels[blur(own | neck, 1.5) > 0.5] = label
    return Objects(canvas, whole_pieces(labels))


def whole_pieces(labels: Array) -> Array:
    """A label for each piece that hangs together."""
    pieces, count = np.zeros_like(labels), 0
    for label in np.unique(labels[labels > 0]).tolist():
        found, own = cv2.connectedComponents((labels == label).view(np.uint8), connectivity=4)
        pieces += (own + count) * (own > 0)
        count += found - 1
    return pieces


def interlocked(cells: Objects) -> Objects:
    """With the lobes of a jigsaw, as a leaf's skin has."""
    canvas, labels = cells.canvas, cells.labels.astype(np.float32)
    grain = canvas.radius * canvas.dice.between(0.2, 0.45)
    for _ in range(3):
        labels = canvas.warped(labels, grain, 0.35 * grain)
    return Objects(canvas, labels.astype(np.int32))


def with_round_corners(cells: Objects, gap: float, rounding: float) -> Objects:
    return cells.only((blur(np.minimum(cells.depth, gap + 2 * rounding), rounding) > gap + 0.8 * rounding)
                      & (cells.depth > gap))
