"""Outlines as polygons of about unit radius. Each function fixes a scene's style, and returns a maker of its objects."""
import math
from collections.abc import Callable

import numpy as np

from ..dice import Array, Dice

Maker = Callable[[], Array]
TURN = np.linspace(0, 2 * math.pi, 48, endpoint=False)


def polar(radii: Array, angles: Array) -> Array:
    return np.stack([radii * np.cos(angles), radii * np.sin(angles)], 1)


def stretched(points: Array, aspect: float, bend: float = 0.0) -> Array:
    result: Array = points * [math.sqrt(aspect), 1 / math.sqrt(aspect)]
    result[:, 1] += bend * (result[:, 0] ** 2 / math.sqrt(aspect) - 0.3)
    return result


def rounded(points: Array, cut: float, rounds: int = 2) -> Array:
    for _ in range(rounds):
        step = cut * (np.roll(points, -1, 0) - points)
        points = np.stack([points + step, np.roll(points, -1, 0) - step], 1).reshape(-1, 2)
    return points


def blobs(dice: Dice, longest: float = 0.0, roughness: float = 0.0) -> Maker:
    longest = longest or dice.pick([(1.3, 2), (1.8, 4), (2.6, 2), (5.0, 1)])
    roughness = roughness or dice.scale(0.03, 0.25)
    waves = np.arange(2, 9)[:, None]

    def make() -> Array:
        heights = dice.normals(7, 1) * roughness / waves ** 1.2
        radii = np.exp((heights * np.cos(waves * TURN + 7 * dice.uniforms(7, 1))).sum(0))
        if dice.chance(roughness):
            radii *= 1 - dice.between(0.2, 0.6) * np.exp(-((TURN - math.pi / 2) / dice.between(0.2, 0.6)) ** 2)
        return stretched(polar(radii, TURN), dice.scale(1, longest), dice.normal(roughness))

    return make


def spheres(dice: Dice) -> Maker:
    return blobs(dice, dice.between(1.01, 1.3), dice.scale(0.005, 0.06))


def rods(dice: Dice) -> Maker:
    typical, bent, square = dice.scale(2, 9), dice.maybe(0.6, 0, 0.35), dice.pick([(1.0, 4), (0.3, 1)])

    def make() -> Array:
        aspect = max(1.2, typical * math.exp(dice.normal(0.3)))
        half = np.linspace(-math.pi / 2, math.pi / 2, 9)
        cap = np.stack([aspect - square + square * np.cos(half), np.sin(half)], 1)
        side = np.stack([np.linspace(aspect - square, square - aspect, 12)[1:-1], np.ones(10)], 1)
        points: Array = np.concatenate([cap, side, -cap, -side])
        points[:, 1] += dice.normal(bent) * aspect * np.cos(points[:, 0] / aspect * 1.8 + dice.normal(0.6))
        return points / math.sqrt(aspect)

    return make


def worms(dice: Dice) -> Maker:
    """Filaments, chromosomes and curved bacteria."""
    typical, winding = dice.scale(4, 16), dice.between(0.3, 1.5)

    def make() -> Array:
        aspect, along = typical * math.exp(dice.normal(0.25)), np.linspace(-1, 1, 40)
        heading = winding * (dice.normal() * along + 0.5 * dice.normal() * np.sin(3 * along + dice.angle()))
        middle = np.cumsum(polar(np.full(40, aspect / 20), heading), 0)
        side = polar(np.sqrt(np.minimum(1, (1.02 - np.abs(along)) * aspect)), heading + math.pi / 2)
        points: Array = np.concatenate([middle + side, (middle - side)[::-1]]) - middle.mean(0)
        return points / math.sqrt(aspect)

    return make


def crystals(dice: Dice) -> Maker:
    corners, cut = dice.pick([(3, 1), (4, 4), (5, 1), (6, 2), (8, 2)]), dice.scale(0.02, 0.25)
    uneven, longest = dice.scale(0.01, 0.2), dice.pick([(1.2, 3), (2.0, 2), (4.0, 1)])

    def make() -> Array:
        angles = (np.arange(corners) + 0.5 + uneven * dice.normals(corners)) * 2 * math.pi / corners
        points = polar(1.15 * np.exp(uneven * dice.normals(corners)), angles)
        return stretched(rounded(points, cut), dice.between((1 + longest) / 2, longest))

    return make


def spread_cells(dice: Dice) -> Maker:
    """Cells that hold on at a few tips, with edges that sag between them or bulge into a fan."""
    reach, longest = dice.between(0.1, 0.5), dice.between(1.5, 5)

    def make() -> Array:
        count = dice.whole(3, 7)
        angles = (np.arange(count) + dice.between(0, 1) + 0.25 * dice.normals(count)) * 2 * math.pi / count
        tips = polar(1.45 * np.exp(reach * dice.normals(count).clip(-1.5, 2)), angles)
        along = np.linspace(0.04, 0.96, 9)[:, None]
        edges = []
        for start, end in zip(tips, np.roll(tips, -1, 0)):
            waist = start / np.hypot(*start) + end / np.hypot(*end)
            pull = waist * (dice.between(0.7, 1.2) if dice.chance(0.25) else dice.between(0.1, 0.55))
            edges.append((1 - along) ** 2 * start + 2 * along * (1 - along) * pull + along ** 2 * end)
        points = np.concatenate(edges)
        points += 0.025 * dice.normals(len(points), 2)
        return stretched(rounded(points, 0.25, 1), dice.scale(1, longest), dice.normal(0.12))

    return make


def spindles(dice: Dice) -> Maker:
    """A body that tapers into a process at each end."""
    def make() -> Array:
        along = np.linspace(-dice.between(1.5, 4), dice.between(1.5, 4), 28)
        width = dice.between(0.45, 0.8) * np.exp(-(along / dice.between(0.7, 1.6)) ** 2) + dice.between(0.04, 0.14)
        middle = dice.normal(0.3) * np.sin(along * dice.between(0.4, 1) + dice.angle())
        upper, lower = (width * np.exp(0.08 * dice.normals(28)) for _ in range(2))
        return np.concatenate([np.stack([along, middle + upper], 1), np.stack([along, middle - lower], 1)[::-1]])

    return make


def branched(dice: Dice) -> Maker:
    """A small body with long, narrow arms."""
    turn = np.linspace(0, 2 * math.pi, 200, endpoint=False)

    def make() -> Array:
        count = dice.whole(2, 4)
        headings = (np.arange(count) + 0.17 * dice.normals(count))[:, None] * 2 * math.pi / count
        aside = np.abs((turn - headings + math.pi) % (2 * math.pi) - math.pi)
        lengths, widths = 1.2 + 2.8 * dice.uniforms(count, 1), 0.18 + 0.35 * dice.uniforms(count, 1)
        arms = 1 / (1 / lengths + (aside / widths) ** dice.between(0.9, 1.5))
        points = polar((dice.between(0.3, 0.6) ** 3 + (arms ** 3).sum(0)) ** (1 / 3), turn)
        bent: Array = points + dice.between(0.1, 0.5) * np.sin(0.8 * points[:, ::-1] + 7 * dice.uniforms(2))
        return bent

    return make


def mixed(dice: Dice, *makers: Maker) -> Maker:
    weights = dice.uniforms(len(makers)) + 0.05
    return lambda: makers[dice.index(weights)]()


def adherent_cells(dice: Dice) -> Maker:
    return mixed(dice, spread_cells(dice), spread_cells(dice), spindles(dice), branched(dice), blobs(dice, 3, 0.3))


def anything(dice: Dice) -> Maker:
    kinds: list[tuple[Callable[[Dice], Maker], float]] = [
        (blobs, 5), (spheres, 1), (rods, 1.5), (worms, 1.3), (crystals, 1.5), (adherent_cells, 2)]
    return dice.pick(kinds)(dice)
