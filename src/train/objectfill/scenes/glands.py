"""Glands in a section: islands of tall cells, whose common edge is far plainer than the walls between them."""
import math

import numpy as np

from ..dice import Array, Dice
from . import outlines
from .canvas import Canvas, blur, mix, step
from .layout import Objects, scatter, stamp, tiling, turned
from .scene import Scene, coloured
from .stains import BROWN, EOSIN, HAEMATOXYLIN, VIOLET, stained_chromatin, stroma, transmitted, varied


def upright_nuclei(islands: Objects, height: float) -> Objects:
    """Long nuclei that stand on each island's edge, and rounder ones further in, where the knife has crossed the cells."""
    canvas, dice = islands.canvas, islands.canvas.dice
    labels = np.zeros_like(islands.labels)
    down, across = np.gradient(blur(islands.depth, canvas.radius))
    rows, columns = np.nonzero((islands.depth > canvas.radius) & (islands.depth < height))
    outline, tallness = outlines.blobs(dice, 1.2, 0.1), dice.between(1, 1.8)
    for count, i in enumerate(np.argsort(dice.uniforms(len(rows)))[:dice.whole(200, 900)].tolist()):
        y, x = rows[i], columns[i]
        stretch = 1 + (tallness - 1) * min(1, math.hypot(down[y, x], across[y, x]))
        points = outline() * [stretch, 1 / stretch] * canvas.radius * math.exp(dice.normal(0.15))
        shape = stamp(turned(points, math.atan2(down[y, x], across[y, x]) + dice.normal(0.15)))
        top, left = max(0, y - len(shape) // 2), max(0, x - shape.shape[1] // 2)
        under = labels[top:top + len(shape), left:left + shape.shape[1]]
        shape = shape[:len(under), :under.shape[1]]
        if np.count_nonzero(under[shape]) <= 0.05 * np.count_nonzero(shape):
            under[shape & (under == 0)] = count + 1
    return Objects(canvas, labels * (islands.depth > 1))


def epithelium(dice: Dice) -> Scene:
    canvas = Canvas(dice, 5, 16)
    islands = scatter(canvas, outlines.blobs(dice, 2, 0.12), dice.between(0.35, 0.7),
                      canvas.radius * dice.between(4, 9), 0.0, 0.25, runts=0)
    islands = islands.only(islands.depth > dice.between(1, 5))
    height = canvas.radius * dice.between(3.5, 8)
    lining = islands.mask * step(height - islands.depth, 2)
    if dice.chance(0.65):
        inner = upright_nuclei(islands, height * dice.between(0.6, 1))
        cells = inner.swollen(height).only(lining > 0.5)
    else:
        cells = tiling(canvas, 0.25, 0.1).only(lining > 0.5)
        inner = cells.cores(dice.between(0.6, 0.9), 0.85)
    outer = scatter(canvas, outlines.blobs(dice, 3.5, 0.15), dice.scale(0.08, 0.35), max(2.5, canvas.radius * 0.6))
    outer = outer.clear_of(islands)
    nuclei = inner.beside(outer)
    walls = dice.maybe(0.75, 0.2, 1.5) * cells.rim(dice.between(1, 2.5)) * np.exp(0.5 * canvas.noise(canvas.radius))
    plasma: Array = lining * np.exp(0.15 * canvas.clouds(1, 3 * canvas.radius)) * (1 + walls)
    plasma *= mix(1, cells.each(0.2), 0.7) * (1 - dice.between(0.2, 0.9) * blur(inner.mask, dice.between(0.8, 2)))
    ground = stroma(canvas, outer) * (1 - islands.mask) * dice.scale(0.04, 0.4)
    chromatin = blur(stained_chromatin(nuclei) * mix(1, dice.between(0.4, 1), islands.mask), dice.between(0.3, 1.2))
    marker, counter = dice.pick([((BROWN, HAEMATOXYLIN), 3), ((EOSIN, EOSIN), 1.5), ((VIOLET, EOSIN), 1.5)])
    density = coloured(chromatin * dice.scale(0.4, 1.8), varied(dice, HAEMATOXYLIN))
    density += coloured(blur(plasma, 0.8) * dice.between(0.5, 1.6), varied(dice, marker))
    density += coloured(ground, varied(dice, counter))
    return Scene(transmitted(dice, density, 0.1), [(nuclei, 1)], noisiest=0.1, inverted_share=0.08, generous_share=0.1)
