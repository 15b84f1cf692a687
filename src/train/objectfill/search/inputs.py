"""The network's input, whatever the gain and offset. regionfill.segment.search.SearchInputs computes the same."""
import cv2
import numpy as np

from ..dice import Array
from .network import INPUTS

# The picture is rescaled so that the examples have about this radius, and nuclei the second when their cells are sought.
RADIUS = 10.0
NUCLEUS_RADIUS = 5.5
MOST_ZOOM = 3.0
BLOCK = 8
# In blocks.
GROUND_SIGMA = 4.5
DEVIATION_SIGMA = 2.25


def opponents(picture: Array) -> Array:
    """Brightness and two opponent colours."""
    if picture.ndim == 2:
        return np.stack([picture, 0 * picture, 0 * picture], 2)
    mixing = np.array([[1 / 3, 1 / 2, -1 / 4], [1 / 3, 0, 1 / 2], [1 / 3, -1 / 2, -1 / 4]], np.float32)
    result: Array = picture @ mixing
    return result


def contrast(patch: Array) -> float:
    """Of an example with its surroundings: half the spread of the middle four fifths."""
    low, high = np.quantile(patch.reshape(-1, 3), [0.1, 0.9], axis=0)
    return float(np.linalg.norm(high - low)) / 2


def in_blocks(picture: Array) -> Array:
    rows, columns = picture.shape[0] // BLOCK, picture.shape[1] // BLOCK
    return picture.reshape(rows, BLOCK, columns, BLOCK, -1).transpose(4, 0, 2, 1, 3).reshape(-1, rows, columns, BLOCK ** 2)


def moment(grid: Array, sigma: float, across: int = 0, down: int = 0) -> Array:
    """The sum of the neighbours, weighted by a Gaussian and by these powers of their offset in sigmas."""
    def kernel(size: int, power: int) -> Array:
        offset = (np.arange(size) - np.arange(size)[:, None]) / sigma
        weights: Array = np.exp(-offset ** 2 / 2) * offset ** power * (np.abs(offset) <= 2.5)
        return weights

    result: Array = kernel(grid.shape[-2], down) @ grid @ kernel(grid.shape[-1], across).T
    return result


def local_plane(grid: Array, weights: Array) -> Array:
    """Unlike a blur, a fitted plane follows a ramp right to the picture's edge."""
    total = moment(weights, GROUND_SIGMA)
    terms = (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)
    x, y, xx, xy, yy = (moment(weights, GROUND_SIGMA, *powers) / total for powers in terms)
    mean, by_x, by_y = (moment(weights * grid, GROUND_SIGMA, *powers) / total for powers in ((0, 0), (1, 0), (0, 1)))
    xx, xy, yy, by_x, by_y = xx - x * x + 0.02, xy - x * y, yy - y * y + 0.02, by_x - x * mean, by_y - y * mean
    result: Array = mean - (x * (yy * by_x - xy * by_y) + y * (xx * by_y - xy * by_x)) / (xx * yy - xy * xy)
    return result


def enlarged(grid: Array) -> Array:
    result: Array = cv2.resize(grid.astype(np.float32), None, fx=BLOCK, fy=BLOCK, interpolation=cv2.INTER_LINEAR)
    return result


def standardised(colours: Array, unit: float, nuclei: Array | None = None) -> Array:
    """The sides are whole blocks. Medians, weights and asinh keep a few wild pixels from swaying the rest."""
    colours = colours / np.float32(unit)
    medians = np.sort(in_blocks(colours), 3)[..., BLOCK ** 2 // 2].astype(np.float64)
    rough = local_plane(medians, np.ones(medians.shape[1:]))
    ground = local_plane(medians, 1 / (1 + ((medians - rough) ** 2).sum(0) / 9))
    band = colours - enlarged(ground.transpose(1, 2, 0))
    activity = in_blocks(np.arcsinh(np.sqrt(np.einsum("yxc,yxc->yx", band, band)))).mean(3)[0]
    deviation = np.sinh(moment(activity, DEVIATION_SIGMA) / moment(np.ones_like(activity), DEVIATION_SIGMA))
    inputs = np.zeros((*colours.shape[:2], INPUTS), np.float32)
    inputs[..., :3] = np.arcsinh(band / enlarged(1.5 * deviation + 0.08)[..., None])
    inputs[..., 3:6] = np.arcsinh(band)
    inputs[..., 6] = 0.5
    if nuclei is not None:
        inputs[..., 7] = 2 * nuclei
    return inputs
