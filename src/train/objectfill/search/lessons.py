"""Crops of drawn scenes, each with a few examples of the kind of object that is to be found."""
import math
from dataclasses import dataclass

import cv2
import numpy as np

from ..dice import Array, Dice
from ..scenes import draw
from ..scenes.scene import Scene
from . import inputs
from .network import INPUTS, OUTPUTS, ZONES
from .targets import boxes, emphasis, targets, zones

CROP = 96


@dataclass
class Lesson:
    inputs: Array
    targets: Array
    zones: Array
    emphasis: Array


def median_radius(labels: Array) -> float:
    areas = np.bincount(labels.ravel())[1:]
    return math.sqrt(np.median(areas[areas >= 5]) / math.pi) if (areas >= 5).any() else 0.0


def resized(picture: Array, side: int) -> Array:
    method = cv2.INTER_AREA if side < len(picture) else cv2.INTER_LINEAR
    result: Array = cv2.resize(picture, (side, side), interpolation=method)
    return result


def resized_labels(labels: Array, side: int) -> Array:
    at = ((np.arange(side) + 0.5) * len(labels) / side).astype(int)
    result: Array = labels[at][:, at].astype(np.uint16)
    return np.asarray(cv2.medianBlur(result, 3)) if side > 1.5 * len(labels) else result


class Stage:
    """One kind of object in one scene, at the network's scale."""

    def __init__(self, dice: Dice, scene: Scene, sought: Array, nuclei: Array | None, side: int) -> None:
        colours, labels = inputs.opponents(resized(scene.picture, side)), resized_labels(sought, side)
        self.examples = labels if nuclei is None else resized_labels(nuclei, side)
        around = list(boxes(self.examples, 5).values()) or [np.s_[:, :]]
        unit = float(np.median([inputs.contrast(colours[around[dice.whole(0, len(around) - 1)]]) for _ in range(3)]))
        # In another picture than the examples', their contrast is only a guess.
        unit = (unit + 0.004) * math.exp(dice.normal(dice.pick([(0.2, 6), (0.5, 3), (1.0, 1)])))
        self.inputs = inputs.standardised(colours, unit, None if nuclei is None else self.examples > 0).astype(np.float16)
        self.targets = targets(labels).astype(np.float16)
        self.emphasis = emphasis(labels).astype(np.float16)[..., None]
        areas = np.bincount(self.examples.ravel())
        self.places = np.flatnonzero((self.examples > 0) & (areas >= 12)[self.examples]).astype(np.int32)

    def lesson(self, dice: Dice, with_examples: bool) -> Lesson:
        side = len(self.examples)
        row, column = divmod(int(self.places[dice.whole(0, len(self.places) - 1)]), side)
        # Now and then a crop reaches past the picture's edge, as a tile does.
        slack = 12 * dice.chance(0.15)
        top, left = (min(max(at - dice.whole(16, CROP - 16) if with_examples else dice.whole(-20, side - CROP + 20), -slack),
                         max(0, side - CROP + slack)) for at in (row, column))
        source = np.s_[max(0, top):top + CROP, max(0, left):left + CROP]
        height, width = self.examples[source].shape
        place = np.s_[max(0, -top):max(0, -top) + height, max(0, -left):max(0, -left) + width]
        lesson = Lesson(*(np.zeros((CROP, CROP, depth), np.float32) for depth in (INPUTS, OUTPUTS, ZONES, 1)))
        lesson.emphasis[place] = self.emphasis[source]
        lesson.inputs[place], lesson.targets[place] = self.inputs[source], self.targets[source]
        if with_examples:
            labels = self.examples[source]
            names = np.flatnonzero(np.bincount(labels.ravel())[1:] >= 30) + 1
            chosen = names[np.argsort(dice.uniforms(len(names)))[:dice.pick([(0, 1), (2, 3), (7, 3)])]].tolist()
            # Outlines that come from clicks are a little off.
            slip = (dice.whole(-1, 1), dice.whole(-1, 1)) if dice.chance(0.25) else (0, 0)
            masks = [labels == name for name in {self.examples[row, column], *chosen}]
            lesson.zones[place] = np.roll(zones(masks), slip, (0, 1))
        return turned(dice, lesson)


def turned(dice: Dice, lesson: Lesson) -> Lesson:
    maps = [lesson.inputs, lesson.targets, lesson.zones, lesson.emphasis]
    for axis in (0, 1):
        if dice.chance(0.5):
            maps = [np.flip(one, axis) for one in maps]
            maps[1][..., 4 - axis] *= -1
    if dice.chance(0.5):
        maps = [one.swapaxes(0, 1) for one in maps]
        maps[1] = maps[1][..., [0, 1, 2, 4, 3]]
    return Lesson(*maps)


def stages(dice: Dice) -> list[Stage]:
    """Where a scene has several kinds, such as nuclei and their cells, only the examples say which is meant."""
    scene = draw(dice)
    tasks: list[tuple[Array, Array | None, float]] = [
        (objects.labels, None, inputs.RADIUS) for objects, share in scene.kinds if dice.chance(0.3 + 1.2 * share)]
    if scene.nucleated and dice.chance(0.7):
        nuclei, cells = scene.nucleated
        marked = nuclei.labels * (nuclei.some(dice.pick([(1.0, 3), (0.7, 1)])) > 0)
        tasks.append((cells.labels * np.isin(cells.labels, marked), marked, inputs.NUCLEUS_RADIUS))
    result = []
    for sought, known, wanted in tasks:
        radius = median_radius(sought if known is None else known)
        if radius:
            zoom = min(inputs.MOST_ZOOM, wanted / radius * math.exp(dice.normal(0.22)))
            side = min(400, round(len(sought) * zoom / inputs.BLOCK) * inputs.BLOCK)
            if side >= 80 or side >= 24 and dice.chance(0.25):
                result.append(Stage(dice, scene, sought, known, side))
    return [stage for stage in result if len(stage.places)]


class Curriculum:
    """Batches from an ever-changing set of stages."""

    STAGES = 400
    WITH_EXAMPLES = 7
    # These are steered by the examples of another crop, and may hold no object at all.
    WITHOUT = 3

    def __init__(self, dice: Dice) -> None:
        self.dice = dice
        self.stages: list[Stage] = []

    def batch(self) -> tuple[list[Lesson], list[int]]:
        """The lessons, and for each the lesson that has its examples."""
        # Drawing a scene costs nearly half as much as learning from a batch.
        if self.dice.chance(0.55):
            self.stages = self.stages[-self.STAGES:] + stages(self.dice)
        while len(self.stages) < 120:
            self.stages += stages(self.dice)
        chosen = [self.stages[self.dice.whole(0, len(self.stages) - 1)] for _ in range(self.WITH_EXAMPLES)]
        chosen.sort(key=lambda stage: -len(stage.examples))
        teachers = [*range(self.WITH_EXAMPLES), *range(self.WITHOUT)]
        return [chosen[teacher].lesson(self.dice, index == teacher) for index, teacher in enumerate(teachers)], teachers
