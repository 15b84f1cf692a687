"""Solid things of very mixed sizes that lie on each other, photographed in daylight."""
import numpy as np

from ..dice import Dice
from . import outlines
from .canvas import Canvas, blur, mix, slope
from .electrons import facets
from .layout import scatter
from .scene import Scene


def gravel(dice: Dice) -> Scene:
    canvas = Canvas(dice, 6, 22)
    outline = outlines.mixed(dice, outlines.blobs(dice, 2.2, 0.15), outlines.crystals(dice))
    stones = scatter(canvas, outline, dice.between(0.25, 1.2), overlap=dice.between(0.05, 0.3),
                     variety=dice.between(0.35, 0.8), piled=True)
    sun, height = dice.angle(), blur(stones.dome * stones.deepest[stones.labels], 1)
    lit = 1 + dice.between(0.1, 0.5) * np.tanh(slope(height, sun)) + dice.between(0, 0.25) * facets(stones)
    lit *= np.exp(dice.between(0.03, 0.2) * canvas.texture(3) * stones.each(0.6) + 0.08 * canvas.clouds(2, canvas.radius))
    shaded = 0.5 + np.tanh(-2 * slope(height, sun)) / 2 + dice.between(0, 0.3) * canvas.noise(canvas.radius)
    lit *= 1 - dice.between(0.4, 1) * stones.rim(dice.between(1, 3)) * np.clip(shaded, 0, 1)
    sand = dice.between(0.1, 0.5) * np.exp(dice.between(0.15, 0.5) * canvas.clouds(1, canvas.radius / 3))
    sand *= 1 - np.clip(dice.between(0.3, 0.9) * np.exp(-stones.away / dice.between(1, 5))
                        * (1 + 0.5 * canvas.noise(canvas.radius)), 0, 0.95)
    grit = blur(canvas.specks(dice.between(1, 2), dice.between(0.1, 0.6)), 0.5)
    sand *= 1 + dice.maybe(0.6, 0.3, 1.2) * (grit + 1.5 * slope(grit, sun))
    light = mix(sand, 0.5 * stones.each(dice.between(0.1, 0.35)) * lit, stones.mask)
    tints = np.exp(dice.scale(0.02, 0.15) * dice.normals(stones.count, 3) + 0.08 * dice.normals(3))
    return Scene(light[..., None] * tints[stones.labels] if dice.chance(0.7) else light, [(stones, 1)], noisiest=0.12,
                 inverted_share=0.02, generous_share=0.1)
