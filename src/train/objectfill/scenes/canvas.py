"""Textures on a square canvas."""
import math

import cv2
import numpy as np

from ..dice import Array, Dice


def blur(picture: Array, sigma: float) -> Array:
    picture = picture.astype(np.float32, copy=False)
    if sigma < 0.25:
        return picture
    result: Array
    if sigma < 5:
        result = cv2.GaussianBlur(picture, (0, 0), sigma)
    else:
        size = picture.shape[0]
        small = cv2.resize(picture, (size // 4, size // 4), interpolation=cv2.INTER_AREA)
        result = cv2.resize(blur(small, sigma / 4), (size, size), interpolation=cv2.INTER_LINEAR)
    return result


def step(values: Array, width: float = 1.0) -> Array:
    """From 0 to 1 as the values pass 0."""
    result: Array = np.clip(values / width + 0.5, 0, 1).astype(np.float32)
    return result


def slope(picture: Array, angle: float) -> Array:
    down, across = np.gradient(picture)
    result: Array = across * math.cos(angle) + down * math.sin(angle)
    return result


def mix(under: Array | float, over: Array | float, share: Array | float) -> Array:
    result: Array = np.asarray(under + (over - under) * share)
    return result


class Canvas:
    """A scene's size, and the radius of its typical object, by which most textures scale."""

    def __init__(self, dice: Dice, smallest: float, largest: float) -> None:
        self.dice = dice
        self.radius = dice.scale(smallest, largest)
        self.size = 160 if self.radius < 6 else 224 if self.radius < 13 else 320 if self.radius < 30 else 416
        self.y, self.x = np.indices((self.size, self.size), dtype=np.float32)

    def blank(self) -> Array:
        return np.zeros((self.size, self.size), np.float32)

    def noise(self, grain: float) -> Array:
        """Of deviation 1, with bumps about this many pixels in radius."""
        count = max(3, min(self.size, round(self.size / grain)))
        coarse = blur(self.dice.normals(count + 2, count + 2), 0.7 * min(1, grain))[1:-1, 1:-1]
        result: Array = cv2.resize(coarse / coarse.std(), (self.size, self.size), interpolation=cv2.INTER_CUBIC)
        return result

    def clouds(self, finest: float, coarsest: float) -> Array:
        grains = np.geomspace(finest, max(finest, coarsest), 3)
        weights = self.dice.uniforms(3) + 0.2
        weights /= np.linalg.norm(weights)
        return sum((float(weight) * self.noise(grain) for weight, grain in zip(weights, grains)), self.blank())

    def warped(self, picture: Array, grain: float, distance: float) -> Array:
        x, y = self.x + distance * self.noise(grain), self.y + distance * self.noise(grain)
        result: Array = cv2.remap(picture, x, y, cv2.INTER_NEAREST, borderMode=cv2.BORDER_REFLECT)
        return result

    def fibres(self, grain: float) -> Array:
        """Streaks that follow one wavering direction."""
        angle, length = self.dice.angle(), self.dice.scale(3, 12)
        along = (self.x * math.cos(angle) + self.y * math.sin(angle)) / (grain * length)
        waver = self.noise(self.dice.scale(20, 80)) * self.dice.between(2, 14)
        across = (self.y * math.cos(angle) - self.x * math.sin(angle) + waver) / grain
        source = blur(self.dice.normals(128, 128), 0.7)
        result: Array = cv2.remap(source / source.std(), along, across, cv2.INTER_LINEAR, borderMode=cv2.BORDER_WRAP)
        return result

    def veins(self, grain: float, width: float) -> Array:
        """Thin winding lines, from 0 to 1."""
        field = self.noise(grain)
        distance = np.abs(field) / (np.hypot(*np.gradient(field)) + 1e-4)
        return step(width / 2 - distance)

    def specks(self, radius: float, cover: float, hollow: bool = False) -> Array:
        """Dots or small rings of varied size and strength, from 0 to 1, over about this share of the canvas."""
        picture = np.zeros((self.size, self.size), np.uint8)
        count = min(1500, int(cover * self.size ** 2 / (3.14 * radius ** 2 + 1)))
        for x, y, size, strength in self.dice.uniforms(count, 4).tolist():
            centre = (int(x * self.size * 4), int(y * self.size * 4))
            thickness = max(1, round(radius / 3)) if hollow else -1
            cv2.circle(picture, centre, int(4 * radius * (0.5 + size)), 100 + 155 * strength, thickness, cv2.LINE_AA, 2)
        return picture.astype(np.float32) / 255

    def patches(self, grain: float, cover: float, softness: float = 0.5) -> Array:
        """1 on about this share of the canvas."""
        field = self.noise(grain)
        return step(field - float(np.quantile(field[::4, ::4], 1 - cover)), softness)

    def texture(self, coarsest: float) -> Array:
        """Any of the above, with a deviation of about 1."""
        grain = self.dice.scale(0.7, max(1, coarsest))
        kind = self.dice.index([4, 3, 1.5, 1, 1.5, 0.5])
        if kind < 3:
            return [self.noise, lambda size: self.clouds(0.8, 2 * size), self.fibres][kind](grain)
        marks = self.veins(3 * grain, max(1, grain / 2)) if kind == 3 else self.specks(
            grain + 0.5, self.dice.scale(0.03, 0.4), kind == 5)
        result: Array = self.dice.sign() * (marks - marks.mean()) / (marks.std() + 0.1)
        return result
