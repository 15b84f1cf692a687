"""What the network should say of known objects. regionfill.segment.learn.Targets computes the like."""
import math
from typing import Any

import cv2
import numpy as np

from ..dice import Array
from .network import OUTPUTS, ZONES

Box = tuple[slice, slice]
RIM = 2


def boxes(labels: Array, margin: int) -> dict[int, Box]:
    rows, columns = np.nonzero(labels)
    order = np.argsort(labels[rows, columns], kind="stable")
    if not len(order):
        return {}
    names, starts = np.unique(labels[rows, columns][order], return_index=True)
    # NumPy's own hints lack reduceat.
    extremes: list[Any] = [np.minimum, np.maximum]
    ends = [reduce.reduceat(axis[order], starts).tolist() for axis in (rows, columns) for reduce in extremes]
    return {name: np.s_[max(0, top - margin):bottom + margin + 1, max(0, left - margin):right + margin + 1]
            for name, top, bottom, left, right in zip(names.tolist(), *ends)}


def seams(labels: Array) -> Array:
    """The pixels that have two objects in the 3 x 3 round them."""
    square, names = np.ones((3, 3), np.uint8), labels.astype(np.uint16)
    result: Array = cv2.dilate(names, square) > cv2.erode(np.where(names > 0, names, 65535).astype(np.uint16), square)
    return result


def targets(labels: Array) -> Array:
    """Directions climb the object's own blurred shape, so they lead to the middle of a disc and to the spine of a worm."""
    result = np.zeros((*labels.shape, OUTPUTS), np.float32)
    result[..., 0] = labels > 0
    result[..., 1] = seams(labels)
    for label, box in boxes(labels, 1).items():
        inside = labels[box] == label
        depth = np.minimum(cv2.distanceTransform(inside.view(np.uint8), cv2.DIST_L2, 5), 200)
        deepest = float(depth.max())
        sigma = min(0.8 * math.sqrt(np.count_nonzero(inside) / math.pi), 1.8 * deepest)
        hill = cv2.GaussianBlur(inside.astype(np.float32), (0, 0), sigma, borderType=cv2.BORDER_CONSTANT)
        across, down = (cv2.Sobel(hill, -1, *axis, ksize=1, borderType=cv2.BORDER_REPLICATE)[inside]
                        for axis in ((1, 0), (0, 1)))
        steepness = np.hypot(across, down)
        length = np.hypot(steepness, 0.2 * steepness.max()) + 1e-9
        result[box][inside, 2:] = np.stack([depth[inside] / deepest, across / length, down / length], 1)
    return result


def emphasis(labels: Array) -> Array:
    """A small object counts as one, just as a large one does, so each of its pixels and those beside them weigh more."""
    areas = np.bincount(labels.ravel())
    usual = float(np.median(areas[1:][areas[1:] > 0])) if labels.any() else 1.0
    weights = np.clip(np.sqrt(usual / np.maximum(1, areas)), 1, 3.5).astype(np.float32)
    weights[0] = 1
    weights[areas < 10] = 1
    weights[np.concatenate([labels[[0, -1]].ravel(), labels[:, [0, -1]].ravel()])] = 1
    result: Array = cv2.dilate(weights[labels], np.ones((3, 3), np.uint8))
    return result


def zones(examples: list[Array]) -> Array:
    """Every example weighs the same, whatever its size."""
    result = np.zeros((*examples[0].shape, ZONES), np.float32)
    disc = cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (2 * RIM + 1, 2 * RIM + 1))
    for inside in examples:
        core, wide = (change(inside.view(np.uint8), disc) > 0 for change in (cv2.erode, cv2.dilate))
        for zone, pixels in enumerate([core if core.any() else inside, inside & ~core, wide & ~inside]):
            result[pixels, zone] += 100 / max(1, np.count_nonzero(pixels))
    return result
