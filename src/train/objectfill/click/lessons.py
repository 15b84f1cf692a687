"""Clicks on drawn scenes, and the corrections that a user would make where the network is wrong."""
import math
from dataclasses import dataclass, replace

import cv2
import numpy as np

from ..dice import Array, Dice
from ..scenes import draw
from ..scenes.layout import Objects, distance_inside
from . import look
from .opinions import another_opinion


@dataclass
class Lesson:
    inputs: Array
    # How much of each cell the object covers. On the background there is nothing to outline, and all are 0.
    truth: Array
    is_object: bool
    # For each cell: whether it is in any object of the kind, how far inside, and whether it is near enough to tell.
    neighbours: Array
    corrections: int = 0
    # What the corrections are to lead to, if that is not the truth.
    opinion: Array | None = None


def cover(mask: Array, x: Array, y: Array) -> Array:
    result: Array = cv2.remap(mask.astype(np.float32), x, y, cv2.INTER_LINEAR, borderMode=cv2.BORDER_REPLICATE)
    return result


def folded(position: Array, size: int) -> Array:
    result: Array = size - np.abs((position + 0.5) % (2 * size) - size) - 0.5
    return result


def framed(dice: Dice, radius: float) -> Array:
    """The cells within an image of any size, which must say nothing of the object's. Its edge may cut the object."""
    widest = dice.pick([(2000.0, 5), (300.0, 3), (4 * radius + 10, 2)])
    left, right, top, bottom = (dice.between(0.5, radius + 1) if dice.chance(0.03)
                                else dice.between(min(widest, 1.3 * radius), widest) for _ in range(4))
    result: Array = (look.ACROSS > -left) & (look.ACROSS < right) & (look.DOWN > -top) & (look.DOWN < bottom)
    return result


class Kind:
    """The objects of one kind in a scene, ready to be clicked."""

    def __init__(self, objects: Objects, inner: Array, margin: float) -> None:
        self.labels = objects.labels.astype(np.int16)
        self.areas = np.bincount(objects.labels.ravel())
        self.inward = np.where(inner, -objects.inward, objects.inward).astype(np.float16)
        self.cut = np.zeros(len(self.areas), bool)
        self.cut[np.concatenate([self.labels[[0, -1]].ravel(), self.labels[:, [0, -1]].ravel()])] = True
        self.weights = (self.areas >= 5) * np.where(self.cut, 0.12, 1) * self.areas ** 0.3
        self.weights[0] = 0
        self.clear = objects.away > 1.9
        self.owners = objects.swollen(2).labels.astype(np.int16)
        self.owned = np.clip(1 + margin - objects.away, 0, 1).astype(np.float16)

    def outline(self, label: int) -> Array:
        """How much of each pixel the object has, with its margin."""
        result: Array = np.where(self.owners == label, self.owned, 0)
        return result

    def radius(self, label: int) -> float:
        return math.sqrt(self.areas[label] / math.pi)

    def click(self, dice: Dice, label: int) -> tuple[int, int]:
        """Most clicks are near the middle, and few on a body inside the object."""
        places = np.flatnonzero(self.labels == label)
        inward = self.inward.ravel()[places].astype(np.float32)
        weights = np.abs(inward) ** dice.pick([(12, 4), (3, 3), (1, 3)]) * np.where(inward < 0, 0.03, 1)
        y, x = divmod(int(places[dice.index(weights + 1e-9)]), len(self.labels))
        return x, y


class Stage:
    """One scene, from which many lessons are taken."""

    def __init__(self, dice: Dice) -> None:
        self.kinds: list[tuple[Kind, float]] = []
        while not self.kinds:
            scene = draw(dice, exactly=True)
            # A first click is taught the margin that people leave on average. Taught one person's at a time, it wavers.
            margin = 2.2 * scene.generous_share ** 2
            taken = np.zeros(scene.picture.shape[:2], bool)
            for objects, share in scene.kinds:
                kind = Kind(objects, taken, margin)
                taken = taken | (objects.labels > 0)
                if kind.weights.any():
                    self.kinds.append((kind, share))
        self.pyramid = look.Pyramid(scene.picture)
        self.background = np.logical_and.reduce([kind.clear for kind, _ in self.kinds])

    def seen_from(self, x: Array, y: Array, zoom: float, inside: Array) -> Array:
        """Mirrored, a small scene passes for part of a large image."""
        cells = self.pyramid.read(folded(x, self.pyramid.width), folded(y, self.pyramid.height), zoom)
        return look.standardised(cells, inside)

    def lesson(self, dice: Dice) -> Lesson:
        kind = dice.pick(self.kinds)
        label, zoom = dice.index(kind.weights), dice.scale(0.45, 1.1) if dice.chance(0.25) else 1.0
        hint = dice.pick([("none", 7.6), ("size", 1.3), ("shape", 1.1)])
        radius = kind.radius(label) / zoom
        empty = self.background if hint == "none" else kind.clear
        is_object = not (dice.chance(0.13 if hint == "none" else 0.25) and empty.any())
        if is_object:
            column, row = kind.click(dice, label)
        else:
            row, column = divmod(dice.index(empty.ravel()), self.pyramid.width)
        x, y = column + zoom * look.ACROSS, row + zoom * look.DOWN
        inside = framed(dice, radius)
        if is_object and kind.cut[label]:
            inside &= self.pyramid.holds(x, y)
        inputs = self.seen_from(x, y, zoom, inside)
        if hint == "size":
            look.hint_size(inputs, radius * math.exp(dice.normal(0.25)))
        elif hint == "shape":
            # The object as it might be a slice or a frame away: moved, and of another size.
            from_x, from_y = (column, row) if is_object else kind.click(dice, label)
            stretch, slip = zoom * math.exp(dice.normal(0.18)), dice.scale(0.05, 0.4) * radius * zoom
            look.hint_shape(inputs, cover(
                kind.labels == label, from_x + dice.normal(slip) + stretch * math.exp(dice.normal(0.08)) * look.ACROSS,
                from_y + dice.normal(slip) + stretch * math.exp(dice.normal(0.08)) * look.DOWN))
        if is_object and dice.chance(0.1):
            self.exclude_neighbours(dice, kind, label, inputs, (column, row), zoom)
        if is_object and dice.chance(0.06):
            # A point that was not needed, as a macro may give, must not be taken for a sign that the object is small.
            inner_x, inner_y = kind.click(dice, label)
            look.mark(inputs, (inner_x - column) / zoom, (inner_y - row) / zoom, True)
        seen = inside & self.pyramid.holds(x, y) & is_object
        near = seen & (look.RADII < 4 * radius + 4)
        neighbours = np.stack([cover(kind.labels > 0, x, y), cover(np.abs(kind.inward), x, y), near])
        lesson = Lesson(inputs, cover(kind.outline(label), x, y) * seen, is_object, neighbours)
        if is_object and hint == "none" and dice.chance(0.42):
            lesson.opinion = cover(another_opinion(dice, kind.labels, label, (column, row)), x, y) * seen
        return lesson

    @staticmethod
    def exclude_neighbours(dice: Dice, kind: Kind, label: int, inputs: Array, at: tuple[int, int], zoom: float) -> None:
        """As when seeds compete."""
        reach = int(kind.radius(label) * dice.between(1.5, 3))
        near = kind.labels[max(0, at[1] - reach):at[1] + reach, max(0, at[0] - reach):at[0] + reach]
        for other in np.setdiff1d(near, [0, label])[:8].tolist():
            if dice.chance(0.7):
                x, y = kind.click(dice, other)
                look.mark(inputs, (x - at[0]) / zoom, (y - at[1]) / zoom, False)


GRID = np.linspace(-1, 1, 72, dtype=np.float32)
GRID_RADIUS = np.hypot(GRID, GRID[:, None])
GRID_ANGLE = (np.arctan2(GRID[:, None], GRID) % (2 * math.pi) * look.ANGLES / (2 * math.pi)).astype(np.float32)


def largest_piece(mask: Array) -> Array:
    pieces = cv2.connectedComponents(mask.view(np.uint8), connectivity=4)[1]
    result: Array = mask & (pieces == np.bincount(pieces.ravel(), mask.ravel()).argmax())
    return result


def corrected(dice: Dice, lesson: Lesson, logits: Array) -> Lesson | None:
    """The same lesson with one more point, in the largest or the deepest error; or None if there is none to speak of."""
    reached = np.flatnonzero(((logits > 0) | (lesson.truth > 0.5)).any(0))
    if not len(reached):
        return None
    extent = float(look.RADII[reached[-1]]) * 1.1
    rings = np.clip(look.ring_at(GRID_RADIUS * extent), 0, look.RINGS - 1).astype(np.float32)
    found, true = (cv2.remap(cells, rings, GRID_ANGLE, cv2.INTER_LINEAR, borderMode=cv2.BORDER_WRAP) > 0
                   for cells in (logits, lesson.truth - np.float32(0.5)))
    depth = np.maximum(distance_inside(true & ~found), distance_inside(found & ~true))
    if depth.max() < 1 or depth.max() * extent / 36 < 0.4:
        return None
    if dice.chance(0.6):
        depth *= max(largest_piece(true & ~found), largest_piece(found & ~true), key=np.count_nonzero)
    at = int(depth.argmax()) if dice.chance(0.7) else dice.index(depth.ravel() ** 3)
    row, column = divmod(at, len(GRID))
    inputs = lesson.inputs.copy()
    # Points also come with no outline to correct, as those of rival seeds do.
    if dice.chance(0.85) or inputs[0, 0, look.RECALLED]:
        look.recall(inputs, logits > 0)
        # A stored object has only its outline, and not the points that made it.
        if dice.chance(0.4):
            inputs[..., [look.INCLUDED, look.EXCLUDED]] = 0
    look.mark(inputs, GRID[column] * extent, GRID[row] * extent, bool(true[row, column]))
    return replace(lesson, inputs=inputs, corrections=lesson.corrections + 1)


class Curriculum:
    """Fresh clicks on an ever-changing set of scenes, mixed with corrections of earlier answers."""

    STAGES = 200
    LESSONS_A_STAGE = 50

    def __init__(self, dice: Dice) -> None:
        self.dice = dice
        self.stages: list[Stage] = []
        self.waiting: list[Lesson] = []
        self.taken = 0

    def next(self) -> Lesson:
        if len(self.waiting) > 150:
            return self.waiting.pop(self.dice.whole(0, len(self.waiting) - 1))
        if len(self.stages) < self.STAGES and self.taken % 4 == 0 or self.taken % self.LESSONS_A_STAGE == 0:
            self.stages = self.stages[1 - self.STAGES:] + [Stage(self.dice)]
        self.taken += 1
        return self.stages[self.dice.whole(0, len(self.stages) - 1)].lesson(self.dice)

    def answered(self, lesson: Lesson, logits: Array, overlap: float) -> None:
        share = (0.2 if overlap > 0.85 else 0.35) if lesson.corrections == 0 else 0.55
        if lesson.opinion is not None:
            lesson, share = replace(lesson, truth=lesson.opinion, opinion=None), 1
        if lesson.is_object and lesson.corrections < 8 and self.dice.chance(share):
            again = corrected(self.dice, lesson, logits)
            if again:
                self.waiting.append(again)
