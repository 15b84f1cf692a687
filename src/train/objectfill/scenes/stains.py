"""Things that absorb light: stained sections and smears."""
import numpy as np

from ..dice import Array, Dice
from . import outlines
from .canvas import Canvas, blur, mix, step
from .layout import Objects, scatter, tiling
from .scene import Scene, coloured

# Optical densities in red, green and blue.
HAEMATOXYLIN = [0.65, 0.85, 0.33]
EOSIN = [0.13, 0.95, 0.33]
VIOLET = [0.6, 0.9, 0.15]
BROWN = [0.3, 0.58, 0.8]
BLUE = [0.85, 0.5, 0.2]


def varied(dice: Dice, stain: list[float]) -> Array:
    result: Array = np.abs(np.asarray(stain, np.float32) + 0.09 * dice.normals(3))
    return result


def transmitted(dice: Dice, density: Array, grey_share: float) -> Array:
    light: Array = np.exp(-np.maximum(density, 0) - dice.between(0.02, 0.2) * dice.uniforms(3))
    if dice.chance(grey_share):
        light = light.mean(2)
    return light


def stained_chromatin(nuclei: Objects) -> Array:
    """Some nuclei are solid, and others pale with a dark rim and a few clumps."""
    canvas, dice = nuclei.canvas, nuclei.canvas.dice
    radius = float(np.median(nuclei.deepest))
    pale = nuclei.some(dice.maybe(0.7, 0.1, 1)) * np.minimum(0.85, nuclei.each(0.3) * dice.between(0.3, 0.7))
    rim = nuclei.rim(max(1.2, radius * dice.between(0.12, 0.3))) * np.exp(0.35 * canvas.noise(radius / 2))
    clumps = blur(canvas.specks(max(0.8, radius * dice.between(0.08, 0.22)), dice.between(0.05, 0.3)), 0.6)
    density = nuclei.each(dice.between(0.1, 0.45)) * (1 - pale * (1 - np.minimum(1, rim + clumps)))
    density *= np.exp(dice.between(0.05, 0.3) * canvas.clouds(dice.between(0.9, 2), radius / 2) * (1 + pale))
    density *= mix(1, nuclei.dome, dice.maybe(0.6, 0.1, 0.7))
    result: Array = density * (1 + dice.between(0, 0.6) * np.maximum(0, nuclei.pile - 1))
    return result


def stroma(canvas: Canvas, nuclei: Objects) -> Array:
    dice, radius = canvas.dice, canvas.radius
    weave = mix(canvas.clouds(1, radius), canvas.fibres(dice.scale(1, 5)), canvas.patches(60, dice.between(0.02, 0.98)))
    density = np.exp(dice.between(0.1, 0.5) * weave + dice.between(0.1, 0.4) * canvas.noise(3 * radius))
    if dice.chance(0.4):
        cells = nuclei.swollen(radius * dice.between(0.5, 2))
        density *= mix(1, cells.each(0.3) * dice.between(0.8, 2), blur(cells.mask, 1))
        density *= 1 + dice.between(-0.7, 0.7) * cells.rim(1.5)
    for grain in (radius * dice.between(0.3, 1), radius * dice.between(1.5, 5)):
        density *= 1 - dice.maybe(0.65, 0.6, 1) * canvas.patches(grain, dice.between(0.03, 0.4), dice.scale(0.2, 1))
    if dice.chance(0.3):
        cleared = nuclei.only(nuclei.some(0.5) > 0).away
        density *= 1 - 0.8 * step(radius * 0.3 * (1 + canvas.noise(radius)) - cleared, 2)
    return density


def section(dice: Dice) -> Scene:
    canvas = Canvas(dice, 4.5, 22)
    outline = outlines.mixed(dice, outlines.blobs(dice, 1.6, dice.scale(0.05, 0.2)),
                             outlines.blobs(dice, dice.scale(1.8, 6), dice.scale(0.06, 0.25)))
    nuclei = scatter(canvas, outline, dice.scale(0.07, 0.6), variety=dice.between(0.12, 0.4), piled=dice.chance(0.4))
    first, second = dice.pick([((HAEMATOXYLIN, EOSIN), 6), ((VIOLET, VIOLET), 2), ((VIOLET, EOSIN), 1),
                               ((BROWN, BLUE), 0.7), ((BLUE, BROWN), 0.7), ((EOSIN, BLUE), 0.3)])
    nuclear, counter, strength = varied(dice, first), varied(dice, second), dice.between(0.8, 2.4)
    chromatin = stained_chromatin(nuclei)
    chromatin = mix(chromatin, blur(chromatin, canvas.radius * dice.between(0.08, 0.22)), canvas.patches(20, 0.4, 1.5))
    ground = stroma(canvas, nuclei) * (1 - dice.between(0.2, 0.9) * blur(nuclei.mask, 0.8))
    # Slivers of nuclei that the knife has grazed, which nobody would outline.
    grazed = blur(canvas.specks(canvas.radius * dice.between(0.2, 0.6), dice.scale(0.01, 0.15)), canvas.radius / 5)
    grazed = canvas.warped(grazed, canvas.radius / 2, canvas.radius / 4) * dice.between(0, 0.6) * (1 - nuclei.mask)
    # Cytoplasm that takes the nuclear stain too, and clings to one side of a nucleus or trails from its tips.
    reach = canvas.radius * dice.between(0.2, 0.7) * (canvas.noise(canvas.radius * 0.8) + dice.between(-0.3, 1))
    clinging = blur(step(reach - nuclei.away, 2) * (1 - nuclei.mask), 0.7) * np.exp(0.3 * canvas.clouds(1.5, canvas.radius))
    clinging *= dice.maybe(0.55, 0.15, 0.55) * nuclei.swollen(2 * canvas.radius).each(0.3)
    ground += dice.between(0, 2.5) * clinging
    ground *= dice.pick([(1.0, 3), (dice.between(0.2, 0.6), 1)])
    density = coloured(strength * (chromatin + grazed + clinging / 2 + dice.scale(0.02, 0.35) * ground), nuclear)
    density += coloured(strength * dice.scale(0.06, 0.55) * ground, counter)
    return Scene(transmitted(dice, density, 0.15), [(nuclei, 1)], noisiest=0.12, inverted_share=0.03, generous_share=0.08)


def smear(dice: Dice) -> Scene:
    """Thin cells that overlap and fold, each with a nucleus."""
    canvas = Canvas(dice, 12, 60)
    outline = outlines.mixed(dice, outlines.blobs(dice, 1.8, 0.2), outlines.crystals(dice))
    cells = tiling(canvas, 0.25, 0.1) if dice.chance(0.15) else scatter(
        canvas, outline, dice.between(0.15, 0.8), overlap=dice.between(0, 0.4), piled=True)
    nuclei = cells.cores(dice.scale(0.14, 0.65), 0.95)
    plasma = (cells.each(0.3) + 0.7 * np.maximum(0, cells.pile - 1)) * mix(1, cells.dome, dice.between(0, 0.6))
    plasma *= np.exp(dice.between(0.05, 0.25) * canvas.clouds(1, canvas.radius / 2))
    folds = blur(canvas.veins(canvas.radius, dice.between(1, 4)), 1) * canvas.patches(20, 0.4)
    plasma *= 1 + dice.maybe(0.6, 0.2, 1) * folds
    plasma *= 1 + dice.maybe(0.5, 0.1, 0.8) * cells.rim(1.5) + dice.maybe(0.4, 0.3, 2) * canvas.specks(1.2, 0.03)
    plasma += dice.maybe(0.6, 0.1, 1) * canvas.specks(dice.between(0.8, 2), dice.scale(0.001, 0.02))
    plasma *= 1 + dice.maybe(0.35, 0.5, 3) * canvas.patches(canvas.radius, dice.between(0.05, 0.3), 1.5)
    nucleated: tuple[Objects, Objects] | None = nuclei, cells
    if dice.chance(0.35):
        # Huddles of small cells that are nearly all nucleus.
        bare = scatter(canvas, outlines.blobs(dice, 1.5), dice.scale(0.004, 0.05),
                       max(2.5, float(np.median(nuclei.deepest)) * dice.between(0.6, 1.1)), variety=0.15)
        bare = bare.clear_of(nuclei)
        plasma += dice.between(0.3, 1.5) * blur(bare.swollen(dice.between(1, 4)).mask, 1)
        nuclei, nucleated = nuclei.beside(bare), None
    stains = [(HAEMATOXYLIN, 1.0), (EOSIN, 1.0), (BLUE, 1.0), (VIOLET, 1.0), (BROWN, 0.5)]
    density = coloured(plasma * dice.scale(0.2, 1), varied(dice, dice.pick(stains)))
    density += coloured(stained_chromatin(nuclei) * dice.scale(0.7, 3.5), varied(dice, HAEMATOXYLIN))
    return Scene(transmitted(dice, density, 0.55), [(nuclei, 0.7), (cells, 0.3)], noisiest=0.1, inverted_share=0.12,
                 generous_share=0.1, nucleated=nucleated)


def lobed(cells: Objects) -> Objects:
    """A nucleus in each cell: round, or pinched into a band or a few lobes."""
    canvas, dice = cells.canvas, cells.canvas.dice
    whole = cells.cores(dice.between(0.55, 0.85))
    pinches = canvas.veins(canvas.radius * 0.7, canvas.radius * dice.between(0.1, 0.35)) * whole.some(0.7)
    return whole.only((blur(whole.mask * (1 - pinches), canvas.radius / 14) > 0.55) & (cells.depth > 1.5))


def blood(dice: Dice) -> Scene:
    """A few white cells, pale round a dark nucleus, among red cells that press on them."""
    canvas = Canvas(dice, 13, 34)
    outline = outlines.blobs(dice, 1.3, dice.scale(0.03, 0.12))
    white = scatter(canvas, outline, dice.between(0.05, 0.2), variety=0.15, overlap=0.03)
    red = scatter(canvas, outline, dice.between(0.2, 0.8), canvas.radius * dice.between(0.45, 0.8), 0.1, 0.1, True)
    covered = np.bincount(red.labels.ravel(), white.mask.ravel()) / np.maximum(1, np.bincount(red.labels.ravel()))
    red = red.only((covered < 0.25)[red.labels] & (white.away > dice.between(0, 1.5)))
    nuclei = lobed(white)
    pallor = dice.between(0.1, 0.85) * step(blur(red.inward, 1) - dice.between(0.45, 0.75), 0.5)
    plasma = white.each(0.25) * np.exp(dice.between(0.05, 0.35) * canvas.clouds(0.9, 3))
    plasma *= 1 + dice.maybe(0.5, 0.1, 0.8) * white.rim(2.5) + dice.maybe(0.4, 0.3, 2) * canvas.specks(1.2, 0.2)
    platelets = canvas.specks(canvas.radius / 7, dice.scale(0.001, 0.01)) * (1 - white.mask)
    density = coloured(red.each(0.12) * (1 - pallor) * dice.between(0.3, 0.9),
                       varied(dice, dice.pick([([0.2, 0.65, 0.5], 2), ([0.4, 0.65, 0.4], 1)])))
    density += coloured(plasma * dice.scale(0.15, 0.7), varied(dice, dice.pick([(VIOLET, 2), (BLUE, 1.5), (EOSIN, 1)])))
    density += coloured((nuclei.each(0.15) * np.exp(0.15 * canvas.clouds(1, 4)) + 0.6 * platelets) * dice.between(0.9, 2.2),
                        varied(dice, VIOLET))
    return Scene(transmitted(dice, density, 0.1), [(white, 0.5), (red, 0.5)], noisiest=0.1, inverted_share=0.01,
                 generous_share=0.05, nucleated=(nuclei, white))
