"""Things that shine on a dark ground."""
import numpy as np

from ..dice import Array, Dice
from . import outlines
from .canvas import Canvas, blur, mix, step
from .layout import Objects, interlocked, scatter, tiling, with_round_corners
from .scene import Scene, coloured, dyes


def chromatin(nuclei: Objects) -> Array:
    canvas, dice = nuclei.canvas, nuclei.canvas.dice
    radius = float(np.median(nuclei.deepest))
    glow: Array = nuclei.each(dice.between(0.05, 0.7)) * mix(1, nuclei.dome, dice.maybe(0.75, 0.1, 1))
    glow *= np.exp(dice.scale(0.04, 0.35) * canvas.clouds(dice.scale(0.8, 2), radius / 2.5) * nuclei.each(0.4))
    glow *= 1 + dice.maybe(0.25, 0.1, 1) * nuclei.rim(max(1, radius * dice.between(0.08, 0.25)))
    if dice.chance(0.45):
        holes = blur(canvas.specks(radius * dice.between(0.12, 0.3), dice.between(0.03, 0.2)), radius / 15)
        glow *= 1 - dice.between(0.3, 0.9) * holes * step(nuclei.inward - 0.25, 0.3)
    if dice.chance(0.4):
        foci = blur(canvas.specks(radius * dice.between(0.05, 0.17), dice.scale(0.02, 0.2)), radius / 20)
        glow *= 1 + dice.scale(0.3, 2.5) * foci
    if radius > 7 and dice.chance(0.12):
        glow *= 1 - dice.between(0.3, 0.8) * blur(nuclei.cores(dice.between(0.25, 0.5), 0.8).mask, radius / 12)
    glow *= 1 - dice.maybe(0.6, 0.1, 0.6) * nuclei.rim(dice.between(0.8, 1.5 + radius / 15))
    result: Array = glow * (1 + dice.maybe(0.4, 0.2, 0.8) * np.maximum(0, nuclei.pile - 1))
    return result


def haze(canvas: Canvas, glow: Array) -> Array:
    """Light from out of focus: the objects' own, and that of others above and below."""
    dice = canvas.dice
    light = glow + dice.maybe(0.75, 0.05, 0.7) * blur(glow, canvas.radius * dice.between(0.25, 1.5))
    if dice.chance(0.3):
        light += dice.scale(0.1, 0.5) * blur(canvas.specks(canvas.radius, dice.scale(0.05, 0.5)), canvas.radius * 0.6)
    if dice.chance(0.4):
        light += dice.scale(0.02, 0.25) * np.exp(0.45 * canvas.clouds(2, 3 * canvas.radius))
    result: Array = light + dice.between(0, 0.15)
    return result


def nuclei(dice: Dice) -> Scene:
    canvas = Canvas(dice, 3, 42)
    outline = outlines.blobs(dice, dice.pick([(1.4, 2), (1.9, 4), (3.0, 1.5)]), dice.scale(0.03, 0.2))
    found = scatter(canvas, outline, dice.scale(0.05, 0.75), piled=dice.chance(0.4))
    glow = chromatin(found)
    if dice.chance(0.25):
        bodies = found.swollen(canvas.radius * dice.between(0.4, 1.5) * np.exp(0.4 * canvas.noise(canvas.radius)))
        glow += dice.scale(0.05, 0.35) * blur(bodies.each(0.4), 1.5) * np.exp(0.25 * canvas.texture(3))
    if dice.chance(0.25):
        glow = mix(glow, blur(glow, canvas.radius * dice.between(0.08, 0.2)), blur(found.some(0.4), 2))
    light = haze(canvas, glow)
    if dice.chance(0.1):
        light = np.minimum(light, dice.between(0.7, 1.5))
    elif canvas.radius > 7 and dice.chance(0.25):
        # Deep in a tissue there are few photons, and the ground shines nearly as much as the nuclei.
        light += dice.between(0.3, 1.2) * np.exp(dice.between(0.1, 0.3) * canvas.clouds(3, canvas.radius))
        light *= np.exp(dice.between(0.15, 0.45) * canvas.noise(dice.between(0.8, 1.3)))
    if dice.chance(0.15):
        first, second, _ = dyes(dice)
        other = dice.between(0, 0.6) * np.exp(0.5 * canvas.texture(canvas.radius)) * (1 - 0.7 * blur(found.mask, 1))
        light = coloured(light, first) + coloured(other, second)
    return Scene(light, [(found, 1)], noisiest=0.8, inverted_share=0.1, generous_share=0.45)


def cytoplasm(dice: Dice) -> Scene:
    canvas = Canvas(dice, 9, 45)
    if dice.chance(0.35):
        cells = tiling(canvas, dice.between(0.1, 0.4), dice.between(0.03, 0.2))
        cells = with_round_corners(cells.only(cells.some(dice.between(0.6, 1.2)) > 0), 0, dice.between(0, 2))
    else:
        outline = outlines.adherent_cells(dice) if dice.chance(0.65) else outlines.blobs(dice)
        cells = scatter(canvas, outline, dice.between(0.15, 0.9))
    cores = cells.cores(dice.between(0.35, 0.75))
    glow: Array = cells.each(dice.between(0.1, 0.5)) * mix(1, blur(cells.inward, 1.5), dice.between(0.1, 0.85))
    glow *= np.exp(dice.between(0.05, 0.35) * canvas.texture(3) + 0.12 * canvas.noise(canvas.radius / 2))
    glow *= 1 + dice.between(-0.7, 1.2) * cells.rim(dice.between(1, 3)) * np.exp(0.4 * canvas.noise(canvas.radius))
    glow *= 1 + dice.maybe(0.3, 0.5, 3) * canvas.specks(dice.between(0.8, 2), dice.scale(0.01, 0.08))
    # A protein may be kept out of the nucleus, or gather in it.
    nuclear = dice.pick([(-dice.between(0.2, 0.85), 5), (0.0, 2), (dice.scale(0.3, 4), 2)])
    glow *= 1 + nuclear * blur(cores.each(0.2).clip(0, 1.15), 1.2)
    if dice.chance(0.4):
        first, second, _ = dyes(dice)
        light = coloured(haze(canvas, glow), first) + coloured(chromatin(cores) * dice.scale(0.4, 1.5), second)
        return Scene(light, [(cores, 0.4), (cells, 0.6)], noisiest=0.4, inverted_share=0.03, nucleated=(cores, cells))
    return Scene(haze(canvas, glow), [(cells, 1)], noisiest=0.4, nucleated=(cores, cells))


def membranes(dice: Dice) -> Scene:
    """Cells known only by their walls, which have gaps."""
    canvas = Canvas(dice, 6, 45)
    cells = tiling(canvas, dice.between(0.1, 0.6), dice.scale(0.02, 0.25)) if dice.chance(0.75) else scatter(
        canvas, outlines.anything(dice), dice.between(0.2, 0.9), overlap=0.15)
    if canvas.radius > 14 and dice.chance(0.2):
        cells = interlocked(cells)
    width = dice.scale(0.8, 1 + canvas.radius / 7)
    if dice.chance(0.3):
        cells = with_round_corners(cells, 0, dice.between(1, 1 + canvas.radius / 8))
    edge = np.maximum(cells.depth, cells.away - 0.5)
    walls = np.exp(-(edge / width) ** 2 + dice.between(0.1, 0.6) * canvas.clouds(1.5, canvas.radius))
    walls *= 1 - dice.maybe(0.5, 0.5, 1) * canvas.patches(canvas.radius / 2.5, dice.between(0.05, 0.25))
    inside = dice.scale(0.03, 0.6) * cells.each(0.4) * np.exp(0.3 * canvas.texture(4))
    inside += dice.maybe(0.4, 0.2, 1.2) * canvas.specks(dice.between(0.8, 2.5), dice.scale(0.005, 0.06))
    cores = cells.cores(dice.between(0.4, 0.8))
    light = haze(canvas, walls + inside * (1 - dice.maybe(0.5, 0.3, 0.9) * blur(cores.mask, 1)))
    if dice.chance(0.25):
        first, second, _ = dyes(dice)
        light = coloured(light, first) + coloured(chromatin(cores) * dice.scale(0.3, 1.2), second)
        return Scene(light, [(cores, 0.3), (cells, 0.7)], noisiest=0.6, inverted_share=0.03, nucleated=(cores, cells))
    return Scene(light, [(cells, 1)], noisiest=0.8, inverted_share=0.3, nucleated=(cores, cells))


def puncta(dice: Dice) -> Scene:
    canvas = Canvas(dice, 1.6, 6)
    spots = scatter(canvas, outlines.blobs(dice, 1.6), dice.scale(0.005, 0.12), overlap=0.03)
    glow = blur(spots.each(0.5) * spots.dome, canvas.radius * dice.between(0.15, 0.45))
    ground = dice.maybe(0.7, 0.1, 1) * canvas.patches(40, 0.6, 0.7) * np.exp(0.2 * canvas.clouds(3, 20))
    return Scene(haze(canvas, glow) + ground, [(spots, 1)], noisiest=0.3, inverted_share=0.25)


def foci(dice: Dice) -> Scene:
    """Spots within nuclei, in one channel or two."""
    canvas = Canvas(dice, 14, 29)
    bodies = scatter(canvas, outlines.blobs(dice, 1.7), dice.between(0.2, 0.6))
    spots = scatter(canvas, outlines.blobs(dice, 1.5), dice.scale(0.01, 0.12), dice.between(1.8, 4.5), 0.03, 0.25)
    spots = spots.only(~np.isin(spots.labels, spots.labels[bodies.depth < 1]))
    glow, dots = haze(canvas, chromatin(bodies)), blur(spots.each(0.35) * spots.dome, 0.7) * dice.scale(1, 8)
    first, second, _ = dyes(dice)
    light = coloured(glow, first) + coloured(dots, second) if dice.chance(0.3) else glow + dots
    return Scene(light / light.max(), [(spots, 0.6), (bodies, 0.4)], noisiest=0.3, inverted_share=0.1)
