"""Electron micrographs: sections of tissue, sheathed fibres, and particles."""
import numpy as np

from ..dice import Array, Dice
from . import outlines
from .canvas import Canvas, blur, mix, slope, step
from .layout import Objects, scatter, tiling, with_necks, with_round_corners
from .scene import Scene


def mitochondria(canvas: Canvas) -> tuple[Objects, Array]:
    dice = canvas.dice
    radius = max(5, canvas.radius * dice.between(0.45, 1.2))
    outline = outlines.blobs(dice, dice.scale(1.3, 3.5), 0.1)
    bodies = scatter(canvas, outline, dice.between(0.04, 0.15), radius, 0.0, 0.3, runts=0.05, sociable=0.15)
    cristae = mix(canvas.veins(dice.between(2.5, 6), dice.between(1.2, 3)), step(canvas.fibres(dice.between(1, 2.5)), 1.5),
                  bodies.some(0.5))
    shade = bodies.each(0.15) * dice.between(0.28, 0.52) + dice.between(-0.3, 0.25) * (cristae - 0.4)
    swollen = blur(canvas.veins(dice.between(5, 12), dice.between(2, 5)), 0.7) * canvas.patches(radius / 2, 0.4)
    shade += dice.maybe(0.6, 0.3, 0.6) * (swollen - 0.8 * blur(swollen, 2.5))
    # A crista that has swollen is a clear slit with a dark wall of its own, much like a small neurite.
    slits = scatter(canvas, outlines.blobs(dice, 7, 0.15), dice.scale(0.02, 0.14), radius / dice.between(4, 8), 0.0, 0.35)
    slits = slits.only((bodies.depth > 3) & (bodies.some(dice.maybe(0.7, 0.2, 0.8)) > 0))
    shade = mix(shade, dice.between(0.1, 0.3), np.exp(-(slits.away / 2) ** 2))
    shade = mix(shade, dice.between(0.5, 0.75), blur(slits.mask, 0.7))
    shade += dice.between(0.03, 0.07) * canvas.clouds(1, radius / 2)
    wall = bodies.rim(dice.between(1.5, 3.5)) * (1 - 0.8 * canvas.patches(radius / 2, 0.25, 1))
    return bodies, mix(shade, dice.between(0.08, 0.3), wall)


def tissue(dice: Dice) -> Scene:
    canvas = Canvas(dice, 13, 42)
    cells = tiling(canvas, dice.between(0.35, 0.8), dice.between(0.08, 0.28))
    if dice.chance(0.6):
        cells = with_necks(cells, dice.between(0.1, 0.35))
    bodies, body_shade = mitochondria(canvas)
    if dice.chance(0.8):
        # Each body lies within one cell, whose wall bends round it.
        owners = np.zeros(bodies.count, np.int32)
        middles = bodies.inward >= 1
        owners[bodies.labels[middles]] = cells.labels[middles]
        room = bodies.swollen(dice.scale(4, 14) * np.exp(0.55 * canvas.noise(15))).labels
        cells = Objects(canvas, np.where(room > 0, owners[room], cells.labels))
    else:
        bodies = bodies.only(np.zeros_like(bodies.labels))
    half = dice.between(0.6, 1 + canvas.radius / 16)
    inner = with_round_corners(cells, half, dice.between(0.3, 2))
    inner = inner.only(cells.depth > half * np.exp(0.35 * canvas.noise(canvas.radius / 2)))
    plasma = dice.between(0.7, 0.9) * mix(1, cells.each(dice.between(0.02, 0.12)), cells.mask)
    plasma *= 1 - 0.45 * cells.some(dice.maybe(0.4, 0, 0.12))
    plasma += dice.between(0.03, 0.1) * canvas.clouds(0.9, dice.between(2, 6)) * (0.3 + cells.each(0.3))
    plasma *= 1 - dice.between(0.3, 0.7) * canvas.specks(dice.between(1, 2.5), dice.scale(0.01, 0.15))
    vesicles = canvas.specks(dice.between(2, 5), dice.between(0.1, 0.7), True) * cells.some(dice.between(0.1, 0.7))
    plasma *= 1 - dice.between(0.3, 0.7) * blur(vesicles, 0.6) * canvas.patches(20, 0.6)
    plasma *= 1 - dice.maybe(0.6, 0.3, 0.7) * canvas.veins(14, 2) * canvas.patches(10, 0.12)
    plasma *= 1 - dice.maybe(0.7, 0.3, 0.7) * canvas.patches(dice.between(4, 12), dice.between(0.01, 0.06), 1)
    # Stain clings to the proteins in a fine fluff, which leaves clear pools.
    fluff = step(canvas.clouds(0.9, dice.between(1.5, 3)) + 0.5 * canvas.clouds(4, 14) + cells.each(0.5) - 1.4, 2)
    plasma *= 1 - dice.maybe(0.75, 0.25, 0.6) * fluff
    wall = 1 - inner.mask
    # A membrane cut at a slant is a broad grey smudge.
    wall = mix(wall, blur(wall, dice.between(2, 5)) * 1.3, canvas.patches(canvas.radius * 0.7, dice.between(0.05, 0.35), 1))
    wall = blur(wall, dice.between(0.3, 1.2)) * np.exp(dice.between(0.05, 0.25) * canvas.clouds(1.5, 12))
    picture = mix(plasma, dice.between(0.05, 0.3) + 0.04 * canvas.clouds(1, 8), np.minimum(1, wall))
    picture = mix(picture, body_shade, blur(bodies.mask, dice.between(0.5, 1.5)))
    picture *= np.exp(dice.maybe(0.7, 0.06, 0.2) * canvas.noise(dice.between(0.9, 1.5)) * (1.3 - picture))
    # A body is outlined round its wall, and a cell within its own.
    bodies = bodies.swollen(dice.between(0.5, 2.2) + 0.6 * canvas.noise(canvas.radius / 2).clip(-0.8, 2))
    return Scene(picture, [(bodies, 0.35), (inner, 0.65)], noisiest=0.35, blurriest=1.3, inverted_share=0.08,
                 generous_share=0.08)


def sheaths(dice: Dice) -> Scene:
    """Fibres in cross section. A click on the core means the core."""
    canvas = Canvas(dice, 6, 24)
    outline = outlines.blobs(dice, dice.between(1.2, 2.1), dice.scale(0.04, 0.22))
    fibres = scatter(canvas, outline, dice.between(0.3, 0.95), overlap=dice.between(0.01, 0.1),
                     variety=dice.between(0.25, 0.55))
    deepest = fibres.deepest[fibres.labels]
    thick = deepest * np.minimum(0.72, dice.between(0.28, 0.62) * fibres.each(0.15)
                                 * (deepest / canvas.radius) ** -dice.between(0, 0.3))
    thick = np.maximum(1.3, thick * np.exp(dice.between(0.03, 0.22) * canvas.noise(canvas.radius / 1.5)))
    cores = fibres.only(blur(fibres.depth, dice.between(0.8, 1.5)) > thick)
    ground = dice.between(0, 0.35) * np.exp(0.45 * canvas.clouds(1, canvas.radius)) * canvas.patches(canvas.radius, 0.7)
    sheath = fibres.each(dice.between(0.05, 0.25)) * 0.7 * (1 + dice.between(0.03, 0.15) * canvas.clouds(1, canvas.radius))
    sheath *= 1 + dice.between(-0.6, 0.2) * fibres.rim(dice.between(1.3, 3))
    sheath *= 1 + dice.maybe(0.4, 0, 0.4) * np.exp(-cores.away / 1.5)
    sheath *= 1 + dice.maybe(0.3, 0.05, 0.2) * np.sin(fibres.depth * dice.between(1, 2.5))
    plasma = dice.scale(0.04, 0.4) * cores.each(0.45) * np.exp(dice.between(0.1, 0.4) * canvas.texture(3))
    plasma += dice.maybe(0.4, 0.1, 0.35) * canvas.patches(canvas.radius / 2, 0.3, 1.5)
    plasma *= 1 - dice.maybe(0.5, 0.3, 1) * cores.rim(dice.between(1, 3))
    # The thinner a core, the more of its sheath's light it catches, and the softer its edge.
    plasma = mix(plasma, sheath, dice.maybe(0.7, 0.3, 0.9) * np.exp(-cores.deepest[cores.labels] / dice.between(2, 6)))
    picture = mix(mix(ground, sheath, blur(fibres.mask, dice.between(0, 1.8))), plasma,
                  blur(cores.mask, dice.between(0.3, 2.2)))
    return Scene(0.08 + picture, [(cores, 0.98), (fibres, 0.02)], noisiest=0.25, inverted_share=0.2, generous_share=0.2)


def facets(grains: Objects) -> Array:
    """From about -1 to 1, in flat faces that meet near each grain's middle."""
    canvas = grains.canvas
    areas = np.maximum(1, np.bincount(grains.labels.ravel()))
    x, y = (axis - (np.bincount(grains.labels.ravel(), axis.ravel()) / areas).astype(np.float32)[grains.labels]
            for axis in (canvas.x, canvas.y))
    turn = canvas.dice.uniforms(grains.count)[grains.labels]
    sector = ((np.arctan2(y, x) / 6.2832 + 0.5 + turn) % 1 * canvas.dice.whole(2, 4)).astype(np.int32)
    sector[grains.inward > canvas.dice.between(0.3, 1.5)] = 4
    result: Array = (2 * canvas.dice.uniforms(grains.count, 5) - 1)[grains.labels, sector]
    return result


def particles(dice: Dice) -> Scene:
    canvas = Canvas(dice, 5, 60)
    kind = dice.pick([(outlines.spheres, 4), (outlines.crystals, 4), (outlines.rods, 1.5), (outlines.anything, 1)])
    scanned = dice.chance(0.6)
    grains = scatter(canvas, kind(dice), dice.scale(0.08, 1), piled=dice.chance(0.6))
    faces = facets(grains) * dice.maybe(0.7 if kind is outlines.crystals else 0.15, 0.1, 0.5)
    rough = dice.scale(0.01, 0.2) * canvas.texture(canvas.radius / 4)
    ground = dice.scale(0.005, 0.08) * canvas.texture(4) + dice.maybe(0.3, -0.3, 0.3) * canvas.specks(1.5, 0.005)
    if scanned:
        height = blur(grains.dome * grains.deepest[grains.labels], 1)
        lit = 1 + dice.maybe(0.7, 0.1, 0.6) * np.tanh(slope(height, dice.angle())) + faces + rough
        lit *= 1 + dice.between(-0.5, 1.3) * (1 - grains.dome) + dice.maybe(0.5, 0.1, 0.7) * grains.rim(dice.scale(1, 4))
        lit *= 1 - dice.maybe(0.7, 0.1, 0.7) * grains.rim(dice.between(0.8, 2))
        shadow = 1 - dice.maybe(0.6, 0.3, 1) * np.roll(blur(grains.mask, canvas.radius / 4), dice.whole(-4, 4), 0)
        picture = mix((dice.between(0.03, 0.45) + ground) * shadow, 0.55 * grains.each(dice.between(0.03, 0.3)) * lit,
                      grains.mask)
        return Scene(picture, [(grains, 1)], noisiest=0.3, inverted_share=0.05, generous_share=0.4)
    density = grains.each(dice.between(0.05, 0.5)) * grains.dome ** dice.between(0.1, 1) * (1 + faces + rough)
    density *= np.exp(dice.maybe(0.5, 0.1, 0.5) * canvas.noise(canvas.radius / 2.5) * grains.some(0.7))
    density *= 1 + dice.maybe(0.15, -0.6, 1.2) * blur(grains.cores(dice.between(0.3, 0.7)).mask, 1)
    density += dice.between(0.3, 1) * np.maximum(0, grains.pile - 1)
    light = 0.8 * np.exp(-dice.scale(0.4, 2.5) * np.maximum(0, density)) * (1 + 2 * ground)
    fringe = dice.maybe(0.4, 0.05, 0.3) * np.exp(-grains.away / 2) * (1 - grains.mask)
    return Scene(light + fringe, [(grains, 1)], noisiest=0.4, inverted_share=0.15, generous_share=0.4)
