"""Cells on a dish under Zernike's phase contrast, worked out from the light's wave."""
import cv2
import numpy as np

from ..dice import Array, Dice
from . import outlines
from .canvas import Canvas, blur, mix, step
from .layout import Objects, scatter
from .scene import Scene
from .unstained import dust, organelles


def through_phase_ring(dice: Dice, delay: Array, passed: float) -> Array:
    """The ring dims and shifts the light that coarse shapes bend too. So a thick body has a halo, and turns bright again."""
    halo = dice.between(1.8, 4.5)
    wave = np.cos(delay), np.sin(delay)
    low = [mix(blur(part, halo), blur(part, 3.5 * halo), 0.15) for part in wave]
    light = ((wave[0] - low[0] + passed * low[1]) ** 2 + (wave[1] - low[1] - passed * low[0]) ** 2) / passed ** 2
    # The lamp's ring is not one plane wave, and the halo is brighter than such a wave would make it.
    light = blur(light + dice.between(0.2, 1.6) * np.maximum(0, light - 1), dice.between(0.3, 0.8))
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
    result: Array = thin + dice.scale(0.5, 2.2) * blur(body, 0.8) + dice.scale(0.25, 1.4) * organelles(cells, nuclei)
    return result


def flattened(cells: Objects, nuclei: Objects) -> Array:
    """The delay of well spread cells. Only narrow parts are thick, so a broad cell is hardly darker than the dish."""
    canvas, dice = cells.canvas, cells.canvas.dice
    width = blur(cv2.dilate(cells.depth, np.ones((9, 9), np.uint8)), 2)
    thick = dice.between(0.35, 0.9) * cells.each(0.3) * np.exp(0.35 * canvas.noise(canvas.radius / 2))
    fan = canvas.patches(canvas.radius * 0.7, dice.between(0.2, 0.55), 0.6) * step(blur(nuclei.away, 2) - 5, 8)
    rise = np.maximum(0, cells.depth - dice.between(0.3, 0.8) * fan * width * step(width - 4, 4))
    body = 1 - np.exp(-(rise / (dice.between(1.2, 3) + width / 3) * np.exp(0.5 * canvas.noise(canvas.radius / 2))) ** 1.4)
    # A broad cell may be a mere veil, but for what lies round its nucleus.
    veil = step(nuclei.away - dice.between(0.2, 0.7) * canvas.radius * np.exp(0.5 * canvas.noise(canvas.radius)), 10)
    body = blur(body * (1 - veil * cells.some(0.4) * step(cells.deepest[cells.labels] - 12, 4)), 0.8)
    # The less a cell has spread, the higher its nucleus stands.
    height = np.clip(0.4 * canvas.radius / cells.deepest[cells.labels], 0.3, 1.3) ** 4 * cells.each(0.5)
    hump = dice.between(1, 3.5) * height * blur(nuclei.swollen(5).mask, 4) * blur(cells.dome, 1)
    ruffles = cells.rim(dice.between(2, 4)) * canvas.patches(dice.between(2.5, 6), dice.between(0.15, 0.5), 1.5)
    grain = canvas.clouds(1, dice.between(2, 4)) + dice.maybe(0.5, 0.3, 1) * canvas.fibres(dice.between(1.2, 2.5))
    within = dice.between(0.08, 0.3) * ruffles + dice.between(0.25, 0.7) * organelles(cells, nuclei)
    thin = cells.mask * (dice.scale(0.01, 0.08) + dice.between(0.015, 0.05) * grain * (0.6 + body))
    result: Array = thick * body + hump + within + thin
    return result


def debris(canvas: Canvas) -> Array:
    dice = canvas.dice
    crumbs = canvas.patches(dice.between(1.5, 4), dice.scale(0.005, 0.08), 1) * canvas.patches(30, dice.between(0.2, 0.9), 1)
    return dice.maybe(0.6, 0.04, 0.2) * crumbs


def on_a_dish(dice: Dice) -> Scene:
    canvas = Canvas(dice, 12, 38)
    cells = scatter(canvas, outlines.adherent_cells(dice), dice.scale(0.1, 0.55), variety=dice.between(0.2, 0.4),
                    overlap=dice.between(0, 0.08), runts=0, sociable=0.7)
    is_flat = dice.chance(0.65)
    if is_flat:
        # Arms end bluntly, where they hold on.
        cells = cells.swollen(dice.between(0.5, 2) * np.exp(0.4 * canvas.noise(6)))
    nuclei = cells.cores(dice.between(0.45, 0.75), 0.9)
    delay = (flattened if is_flat else body_and_skirt)(cells, nuclei) + dice.between(0, 0.3) * np.maximum(0, cells.pile - 1)
    # Threads that nobody would outline.
    threads = canvas.veins(canvas.radius, dice.between(1, 2.5)) * canvas.patches(canvas.radius / 2, dice.between(0.1, 0.4))
    delay += dice.maybe(0.5, 0.05, 0.3) * threads * (1 - cells.mask) * step(canvas.radius - cells.away, 8)
    # Cells that have rounded up shine as a ring, or all over.
    balls = scatter(canvas, outlines.spheres(dice), dice.scale(0.0005, 0.02), canvas.radius * dice.between(0.35, 0.6),
                    overlap=0, variety=0.15)
    balls = balls.clear_of(cells)
    delay += dice.between(3, 6) * balls.each(0.2) * balls.dome * (1 + dice.scale(0.02, 0.1) * canvas.noise(2))
    every = cells.beside(balls)
    delay += dice.between(0.1, 0.5) * dust(canvas) + debris(canvas)
    picture = through_phase_ring(dice, delay, dice.between(0.55, 0.95) if is_flat else dice.between(0.35, 0.65))
    return Scene(picture, [(every, 1)], noisiest=0.06, blurriest=1.1, inverted_share=0.02, generous_share=0.7)
