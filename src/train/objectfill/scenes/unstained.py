"""Clear cells, seen by phase contrast, by interference contrast or slightly out of focus."""
import numpy as np

from ..dice import Array, Dice
from . import outlines
from .canvas import Canvas, blur, mix, slope, step
from .layout import Objects, scatter, tiling, with_round_corners
from .scene import Scene


def imaged(dice: Dice, thickness: Array, halo: float) -> Array:
    kind = dice.index([7, 1.3, 1.3])
    if kind == 0:
        shift = thickness - dice.between(0.7, 1) * mix(blur(thickness, halo), blur(thickness, 3 * halo), 0.3)
        shift *= dice.between(1, 3)
        # The light that is shifted most turns bright again, and the halo is brighter than the body is dark.
        signal = -np.tanh(shift) * np.where(shift < 0, dice.between(1, 2.5), 0.8) + dice.maybe(0.6, 0, 0.3) * shift ** 2
    elif kind == 1:
        signal = 3 * slope(blur(thickness, 0.8), dice.angle()) - dice.between(0, 0.15) * thickness
    else:
        focus = dice.between(0.7, 2)
        signal = 3 * dice.sign() * (blur(thickness, focus) - blur(thickness, 2 * focus)) - dice.between(0, 0.3) * thickness
    result: Array = np.clip(0.45 + 0.3 * signal, 0, 1.3).astype(np.float32)
    return result


def dust(canvas: Canvas) -> Array:
    dice = canvas.dice
    specks = dice.maybe(0.7, 0.1, 0.9) * blur(canvas.specks(dice.between(1, 2.5), dice.scale(0.0005, 0.015)), 0.8)
    result: Array = specks + dice.scale(0.003, 0.03) * canvas.clouds(1, 10)
    return result


def organelles(cells: Objects, nuclei: Objects) -> Array:
    """Granules crowd round the nucleus, which is smooth but for its nucleoli."""
    canvas, dice = cells.canvas, cells.canvas.dice
    clear, body = blur(nuclei.mask, 1), step(blur(cells.inward, 2) - dice.between(0.1, 0.45), 0.6) * cells.mask
    grain = canvas.clouds(dice.between(0.9, 1.6), dice.between(2, 5)) * dice.between(0.04, 0.2)
    grain += dice.sign() * dice.maybe(0.6, 0.2, 1) * canvas.specks(dice.between(1, 2.2), dice.scale(0.01, 0.1))
    nucleoli = canvas.specks(canvas.radius * dice.between(0.05, 0.11), 0.12) * step(nuclei.inward - 0.3, 0.3)
    result: Array = (grain * (0.25 * cells.mask + body) * (1 - 0.6 * clear) - dice.maybe(0.8, 0, 0.35) * clear
                     + dice.between(0.1, 0.9) * nucleoli)
    return result


def cultured_cells(dice: Dice) -> Scene:
    canvas = Canvas(dice, 10, 46)
    if dice.chance(0.15):
        cells = with_round_corners(tiling(canvas, 0.3, 0.15), 0, dice.between(0.5, 2))
    else:
        cells = scatter(canvas, outlines.adherent_cells(dice), dice.scale(0.1, 0.75), variety=dice.between(0.15, 0.4),
                        overlap=dice.between(0, 0.12))
    # A cell that has spread far is thin, and its edge is steep in some places and all but unseen in others.
    height = cells.each(0.25) * np.clip(0.55 * canvas.radius / cells.deepest[cells.labels], 0.4, 2) ** dice.between(0.3, 1)
    steep = step(canvas.noise(canvas.radius * 0.8) + dice.between(-0.5, 1.2), 2)
    cliff = (1 - np.exp(-cells.depth / dice.between(0.8, 3))) * mix(dice.scale(0.05, 0.35), 1, steep)
    thickness = height * (cliff * dice.between(0.4, 0.9) + dice.between(0.2, 0.9) * blur(cells.inward, 1.5) ** 1.5)
    thickness += dice.maybe(0.6, 0.1, 0.5) * cells.rim(2.5) * canvas.patches(dice.between(3, 8), 0.25)
    nuclei = cells.cores(dice.between(0.45, 0.8), 0.9)
    thickness += organelles(cells, nuclei) + dust(canvas) + dice.between(0, 0.3) * np.maximum(0, cells.pile - 1)
    # A cell that is about to divide rounds up, and others leave threads and footprints behind them.
    thickness *= 1 + dice.between(0.5, 2) * cells.some(0.5) * (cells.deepest[cells.labels] < 0.4 * canvas.radius)
    traces = canvas.veins(canvas.radius, 1.2) * canvas.patches(canvas.radius / 2, dice.between(0.03, 0.2))
    traces += 0.5 * canvas.patches(canvas.radius / 4, dice.between(0.005, 0.04)) * (1 + 0.5 * canvas.noise(1.5))
    thickness += dice.maybe(0.5, 0.05, 0.25) * traces * (1 - cells.mask)
    picture = imaged(dice, thickness, dice.between(2, 6))
    # Thick parts, and vacuoles, shine inside the cell as brightly as its halo.
    shine = canvas.patches(dice.between(2, 6), dice.between(0.05, 0.3), 1) * step(cells.inward - 0.35, 0.5)
    picture += dice.maybe(0.6, 0.2, 0.8) * shine * cells.some(dice.between(0.2, 0.8))
    return Scene(picture, [(cells, 1)], noisiest=0.2, inverted_share=0.03,
                 generous_share=0.65, nucleated=(nuclei, cells) if dice.chance(0.4) else None)


def microbes(dice: Dice) -> Scene:
    """Bacteria, yeast and blood cells, alone or in colonies; some of them shine."""
    canvas = Canvas(dice, 4, 26)
    outline = dice.pick([(outlines.rods(dice), 5), (outlines.worms(dice), 2), (outlines.blobs(dice, 1.5, 0.04), 3)])
    cells = scatter(canvas, outline, dice.scale(0.08, 0.9), overlap=dice.between(0, 0.12), variety=dice.between(0.05, 0.25))
    return microbes_imaged(cells)


def colony(dice: Dice) -> Scene:
    """Small rods or yeast, packed with no ground between them."""
    canvas = Canvas(dice, 4, 12)
    outline = outlines.rods(dice) if dice.chance(0.7) else outlines.blobs(dice, 1.5, 0.04)
    cells = scatter(canvas, outline, 1.0, overlap=dice.between(0.1, 0.25), variety=dice.between(0.08, 0.3))
    cells = cells.swollen(2.5 * (blur(cells.mask, 3) > 0.55))
    reach = np.bincount(cells.labels.ravel(), canvas.patches(50, dice.between(0.4, 1)).ravel())
    cells = cells.only((2 * reach > np.bincount(cells.labels.ravel()))[cells.labels])
    return microbes_imaged(with_round_corners(cells, 0, 0.6))


def budding(dice: Dice) -> Scene:
    """Round cells with vacuoles, whose buds squeeze into the gaps between them."""
    canvas = Canvas(dice, 6, 20)
    cells = scatter(canvas, outlines.blobs(dice, dice.between(1.15, 1.6), 0.03), dice.between(0.3, 1.1),
                    overlap=dice.between(0.02, 0.12), variety=dice.between(0.1, 0.25), runts=dice.between(0.15, 0.4))
    if dice.chance(0.4):
        return microbes_imaged(cells)
    body: Array = step(cells.depth - dice.between(0.5, 1.5), dice.between(1, 3)) * cells.mask
    body *= cells.each(dice.between(0.05, 0.2)) * (1 + dice.between(0.03, 0.2) * canvas.clouds(1, canvas.radius / 3))
    body *= 1 - dice.between(0, 1) * blur(cells.cores(dice.between(0.3, 0.6), 0.7).each(0.3), canvas.radius / 8)
    halo = blur(cells.mask, canvas.radius * dice.between(0.15, 0.6))
    picture = 0.45 + dice.between(0.1, 0.6) * halo * (1 - body) - dice.between(0.1, 0.35) * body - 0.2 * dust(canvas)
    return Scene(picture, [(cells, 1)], noisiest=0.25, inverted_share=0.15)


def microbes_imaged(cells: Objects) -> Scene:
    canvas, dice = cells.canvas, cells.canvas.dice
    width = float(np.median(cells.deepest))
    thickness = cells.each(dice.between(0.03, 0.25)) * cells.dome ** dice.between(0.4, 1.2)
    thickness *= 1 + dice.scale(0.02, 0.2) * canvas.texture(width / 2)
    thickness *= 1 - dice.maybe(0.3, 0.1, 0.5) * blur(cells.cores(0.5, 0.7).mask, width / 8)
    if dice.chance(0.25):
        glow = thickness * cells.each(0.3) + dice.maybe(0.4, 0.3, 2) * cells.rim(max(1, width / 3))
        return Scene(0.1 + glow + 0.4 * blur(glow, 2 * width), [(cells, 1)], noisiest=0.4, inverted_share=0.3)
    picture = imaged(dice, thickness + dust(canvas), width * dice.between(0.6, 2.5))
    return Scene(picture, [(cells, 1)], noisiest=0.25, inverted_share=0.1)
