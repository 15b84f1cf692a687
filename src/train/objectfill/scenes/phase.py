"""Cells on a dish under Zernike's phase contrast, worked out from the light's wave."""
import numpy as np

from ..dice import Array, Dice
from . import outlines
from .canvas import Canvas, blur, mix, step
from .layout import Objects, scatter
from .scene import Scene
from .unstained import dust, organelles


def through_phase_ring(dice: Dice, delay: Array) -> Array:
    """The ring dims and shifts the light that coarse shapes bend too. So a thick body has a halo, and turns bright again."""
    halo, passed = dice.between(2, 5), dice.between(0.28, 0.55)
    wave = np.cos(delay), np.sin(delay)
    low = [mix(blur(part, halo), blur(part, 3.5 * halo), 0.15) for part in wave]
    light = ((wave[0] - low[0] + passed * low[1]) ** 2 + (wave[1] - low[1] - passed * low[0]) ** 2) / passed ** 2
    # The lamp's ring is not one plane wave, and the halo is brighter than such a wave would make it.
    light = blur(light + dice.between(0.2, 1.6) * np.maximum(0, light - 1), dice.between(0.6, 1.2))
    result: Array = 0.35 * np.minimum(light + 0.1, dice.between(2.5, 4)) ** dice.between(0.7, 1)
    return result


def body_and_skirt(cells: Objects, nuclei: Objects) -> Array:
    """The delay, in radians. A thin skirt spreads from parts of the thick body, whose halo then lies within the cell."""
    canvas, dice = cells.canvas, cells.canvas.dice
    deepest = cells.deepest[cells.labels]
    skirt = deepest * np.clip(dice.between(0.3, 0.7) * (canvas.noise(canvas.radius * 0.7) + dice.between(-0.2, 1)), 0, 1.1)
    skirt *= step(blur(nuclei.away, 3) - 3, 14)
    steepness = dice.between(2, 5) * np.exp(0.6 * canvas.noise(canvas.radius)) * (1 + skirt / 10)
    body = (1 - np.exp(-np.maximum(0, cells.depth - skirt) / steepness)) * np.exp(0.25 * canvas.noise(canvas.radius / 2))
    body *= 1 + dice.between(0.1, 0.8) * blur(nuclei.mask, canvas.radius / 4)
    body *= cells.each(0.3) * np.clip(0.5 * canvas.radius / deepest, 0.5, 1.8) ** dice.between(0.3, 1)
    ruffles = cells.rim(dice.between(2, 4)) * canvas.patches(dice.between(3, 8), dice.between(0.1, 0.4), 1)
    thin = dice.scale(0.03, 0.2) * cells.mask * np.exp(0.35 * canvas.clouds(1.5, 8)) + dice.between(0.1, 0.5) * ruffles
    result: Array = thin + dice.between(0.7, 2.2) * blur(body, 0.8) + dice.between(0.5, 1.4) * organelles(cells, nuclei)
    return result


def on_a_dish(dice: Dice) -> Scene:
    canvas = Canvas(dice, 12, 38)
    cells = scatter(canvas, outlines.adherent_cells(dice), dice.scale(0.1, 0.55), variety=dice.between(0.2, 0.4),
                    overlap=dice.between(0, 0.08), runts=0)
    nuclei = cells.cores(dice.between(0.45, 0.75), 0.9)
    delay = body_and_skirt(cells, nuclei) + dice.between(0, 0.3) * np.maximum(0, cells.pile - 1)
    # Threads that nobody would outline.
    threads = canvas.veins(canvas.radius, dice.between(1, 2.5)) * canvas.patches(canvas.radius / 2, dice.between(0.1, 0.4))
    delay += dice.maybe(0.6, 0.1, 0.5) * threads * (1 - cells.mask) * step(canvas.radius - cells.away, 8)
    # Cells that have rounded up shine as a ring, or all over.
    balls = scatter(canvas, outlines.spheres(dice), dice.scale(0.002, 0.03), canvas.radius * dice.between(0.35, 0.6),
                    overlap=0, variety=0.15)
    balls = balls.clear_of(cells)
    delay += dice.between(3, 6) * balls.each(0.2) * balls.dome * (1 + dice.scale(0.02, 0.1) * canvas.noise(2))
    every = cells.beside(balls)
    return Scene(through_phase_ring(dice, delay + 0.5 * dust(canvas)), [(every, 1)], noisiest=0.08, inverted_share=0.02,
                 generous_share=0.7)
