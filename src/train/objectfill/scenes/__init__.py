"""Drawn micrographs with their true objects. Every strength in them is random over a wide range."""
from collections.abc import Callable

import numpy as np

from ..dice import Dice
from . import abstract, electrons, faults, fluorescence, glands, grains, phase, stains, unstained
from .camera import photograph
from .layout import Objects
from .scene import Scene

PAINTERS: list[tuple[Callable[[Dice], Scene], float]] = [
    (fluorescence.nuclei, 13), (fluorescence.cytoplasm, 7), (fluorescence.membranes, 5), (fluorescence.puncta, 2),
    (fluorescence.foci, 1.5), (stains.section, 13), (stains.smear, 6), (stains.blood, 2.5),
    (unstained.cultured_cells, 7), (unstained.microbes, 6), (unstained.colony, 3), (unstained.budding, 3.5),
    (phase.on_a_dish, 13), (electrons.tissue, 15), (electrons.sheaths, 9), (electrons.particles, 7), (grains.gravel, 4),
    (abstract.any_objects, 8), (abstract.two_kinds, 2.5), (abstract.flat_shapes, 3), (glands.epithelium, 9),
]


def draw(dice: Dice, exactly: bool = False) -> Scene:
    """People differ in where on a soft edge they draw. Unless the outlines are to be exact, a scene has one person's."""
    scene = dice.pick(PAINTERS)(dice)
    scene.picture = photograph(scene)
    habit = dice.index([1 - 4 / 3 * scene.generous_share, scene.generous_share, scene.generous_share / 3])
    if habit and not exactly:
        scene.kinds = [(outlined(dice, objects, habit == 1), share) for objects, share in scene.kinds]
    hidden = faults.spoil(dice, scene.picture)
    if hidden.any():
        scene.kinds = [(objects.only(~hidden), share) for objects, share in scene.kinds]
        scene.nucleated = None
    return scene


def outlined(dice: Dice, objects: Objects, generously: bool) -> Objects:
    canvas = objects.canvas
    margin = dice.between(0.8, min(2.2, 1 + canvas.radius / 16)) + 0.35 * canvas.noise(canvas.radius / 2)
    if generously:
        return objects.swollen(np.maximum(0, margin))
    return objects.only(objects.depth > np.minimum(margin - 0.4, objects.deepest[objects.labels] / 4))
