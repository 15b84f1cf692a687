"""Scenes of no particular microscope, so that the network is not lost on one that we did not think of."""
import numpy as np

from ..dice import Array, Dice
from . import outlines
from .canvas import Canvas, blur, mix, slope
from .layout import Objects, interlocked, scatter, tiling
from .scene import Scene, coloured, dyes


def cues(found: Objects) -> Array:
    """At least one thing tells an object from the ground: its level, its outline, its texture or its relief."""
    canvas, dice = found.canvas, found.canvas.dice
    level, outline, texture, relief = (np.arange(4) == dice.index([4, 3, 1.5, 1])) + dice.uniforms(4) ** 3
    picture = level * found.each(dice.scale(0.02, 0.5)) * found.dome ** dice.maybe(0.5, 0, 1.5)
    picture += outline * dice.sign() * found.rim(dice.scale(0.8, 1 + canvas.radius / 6)) * np.exp(
        dice.between(0, 0.5) * canvas.noise(canvas.radius / 2))
    picture += 0.35 * texture * canvas.texture(canvas.radius / 6) * found.mask
    picture += relief * np.tanh(slope(blur(found.dome, 1), dice.angle()) * canvas.radius / 2)
    picture += dice.maybe(0.25, -1.5, 1.5) * (blur(found.mask, canvas.radius / 4) * (1 - found.mask))
    picture += dice.maybe(0.6, 0.01, 0.2) * canvas.texture(canvas.radius / 2) * (1 - dice.between(0, 1) * found.mask)
    picture += dice.maybe(0.25, -0.8, 0.8) * canvas.specks(max(0.7, canvas.radius / 12), dice.scale(0.005, 0.08))
    picture += dice.maybe(0.15, -0.5, 0.5) * canvas.veins(3 * canvas.radius, 1.5) * canvas.patches(30, 0.5)
    result: Array = 0.3 + 0.4 * picture.astype(np.float32)
    return result


def any_objects(dice: Dice) -> Scene:
    canvas = Canvas(dice, 2.5, 70)
    found = scatter(canvas, outlines.anything(dice), dice.scale(0.02, 0.7), piled=dice.chance(0.5))
    if canvas.radius > 8 and dice.chance(0.08):
        found = found.only(found.inward < dice.between(0.25, 0.6))
    picture = cues(found)
    # An uneven ground, with nothing on it to pick.
    picture += dice.maybe(0.5, 0.005, 0.05) * canvas.clouds(dice.between(2, 6), 80)
    if dice.chance(0.3):
        picture = 0.3 + coloured(picture - 0.3, dice.normals(3)) + coloured(cues(found) - 0.3, 0.4 * dice.normals(3))
    return Scene(picture, [(found, 1)], inverted_share=0.5)


def two_kinds(dice: Dice) -> Scene:
    """Two populations that differ plainly, in colour or in being dark and bright, and often in shape too."""
    canvas = Canvas(dice, 5, 28)
    shape = outlines.anything(dice)
    one = scatter(canvas, shape, dice.scale(0.05, 0.35))
    other = scatter(canvas, shape if dice.chance(0.3) else outlines.anything(dice), dice.scale(0.1, 0.6),
                    canvas.radius * dice.scale(0.6, 1.6))
    other = other.clear_of(one)
    first, second = cues(one) - 0.3, cues(other) - 0.3
    if dice.chance(0.5):
        tint, other_tint, _ = dyes(dice)
        picture = coloured(first, tint) + coloured(second, other_tint)
    else:
        picture = first - second
    return Scene(0.3 + picture, [(one, 0.5), (other, 0.5)], inverted_share=0.5)


def flat_shapes(dice: Dice) -> Scene:
    """Masks, maps, grains under polarised light, and figures."""
    canvas = Canvas(dice, 2.5, 80)
    tiled = canvas.radius > 6 and dice.chance(0.3)
    found = tiling(canvas, dice.between(0.1, 0.6), dice.scale(0.01, 0.2)) if tiled else scatter(
        canvas, outlines.anything(dice), dice.scale(0.005, 0.4), overlap=dice.maybe(0.5, 0, 0.1))
    if tiled and canvas.radius > 14 and dice.chance(0.4):
        found = interlocked(found)
    elif not tiled and canvas.radius > 8 and dice.chance(0.12):
        found = found.only(found.inward < dice.between(0.25, 0.6))
    shades = dice.uniforms(found.count, 3)
    if not tiled and dice.chance(0.6):
        tint = dice.uniforms(3) if dice.chance(0.5) else np.ones(3)
        shades[1:] = shades[0] + dice.sign() * dice.between(0.3, 0.6) * tint
    picture = shades[found.labels]
    if dice.chance(0.3):
        picture = mix(picture, 0.0, found.rim(dice.between(1, 2))[..., None])
    return Scene(picture if dice.chance(0.35) else picture[..., 0], [(found, 1)], noisiest=0.6, inverted_share=0.5,
                 generous_share=0)
