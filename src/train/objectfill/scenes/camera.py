"""What the optics, the detector and the file format do to any scene."""
import cv2
import numpy as np

from ..dice import Array
from .canvas import Canvas, blur, mix
from .scene import Scene


def for_channels(plane: Array, picture: Array) -> Array:
    return plane if picture.ndim == 2 else plane[..., None]


def noisy(canvas: Canvas, picture: Array, deviation: float) -> Array:
    dice, contrast = canvas.dice, float(np.ptp(np.quantile(picture[::2, ::2], [0.05, 0.99]))) + 0.05
    if dice.chance(0.3) and deviation > 0.1:
        photons = 1 / (deviation ** 2 * contrast)
        counted: Array = (dice.generator.poisson(np.maximum(picture, 0) * photons * 2) / photons / 2).astype(np.float32)
        return blur(counted, dice.maybe(0.5, 0.3, 0.8))
    grain = blur(dice.normals(*picture.shape), dice.maybe(0.5, 0.4, 1.2))
    shot = mix(1, np.sqrt(np.abs(picture) / (np.abs(picture).mean() + 0.1)), dice.between(0, 1))
    result: Array = picture + grain * shot * (0.5 * deviation * contrast / grain.std() ** 0.7)
    return result


def as_upright_cut(canvas: Canvas, picture: Array) -> Array:
    """A cut through a stack has few rows, with the rest interpolated."""
    rows = int(canvas.size / canvas.dice.between(1.5, min(5, max(1.6, canvas.radius / 2))))
    few = cv2.resize(picture, (canvas.size, rows), interpolation=cv2.INTER_LINEAR)
    result: Array = cv2.resize(few, (canvas.size, canvas.size), interpolation=cv2.INTER_LINEAR)
    return result


def stored(canvas: Canvas, picture: Array) -> Array:
    dice = canvas.dice
    low, high = np.quantile(picture[::2, ::2], [dice.maybe(0.25, 0, 0.1), 1 - dice.maybe(0.3, 0, 0.05)])
    low, high = (picture.min(), picture.max()) if high - low < 0.15 else (low, high)
    levels = dice.pick([(255, 8), (60, 1.5), (20, 0.5)])
    bytes_: Array = np.round(np.clip((picture - low) / (high - low + 1e-6), 0, 1) ** dice.scale(0.7, 1.4) * levels)
    if levels == 255 and dice.chance(0.2):
        packed = cv2.imencode(".jpg", bytes_.astype(np.uint8), [cv2.IMWRITE_JPEG_QUALITY, dice.whole(40, 95)])[1]
        bytes_ = cv2.imdecode(packed, cv2.IMREAD_UNCHANGED)
    return bytes_.astype(np.float32) / levels


def photograph(scene: Scene) -> Array:
    canvas = scene.kinds[0][0].canvas
    dice, picture = canvas.dice, scene.picture.astype(np.float32)
    smallest = min([canvas.radius] + [float(np.median(kind.deepest)) * 1.5 for kind, _ in scene.kinds if kind.count > 1])
    picture = blur(picture, 0 if dice.chance(0.04) else dice.scale(0.45, min(scene.blurriest, 0.6 + smallest / 10)))
    if dice.chance(0.2):
        softer = blur(picture, dice.between(0.5, min(1.2 * scene.blurriest, 0.6 + smallest / 8)))
        picture = mix(picture, softer, for_channels(canvas.patches(60, 0.5, 2), picture))
    picture = picture * for_channels(np.exp(dice.maybe(0.7, 0, 0.15) * canvas.noise(dice.scale(50, 200))), picture)
    if dice.chance(0.96):
        # Small objects drown in noise sooner.
        noisiest = scene.noisiest * min(1, smallest / 10)
        picture = noisy(canvas, picture, dice.scale(noisiest / dice.pick([(4, 1), (30, 2)]), noisiest))
    if dice.chance(0.08):
        picture = as_upright_cut(canvas, picture)
    if dice.chance(0.12):
        picture = picture + dice.between(0.3, 1.5) * (picture - blur(picture, dice.between(1, 3)))
    picture = stored(canvas, picture)
    return 1 - picture if dice.chance(scene.inverted_share) else picture
