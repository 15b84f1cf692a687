"""PyMatting's counterpart of Matte Fill, on the scenes that MatteScene saved in the folders of one folder.

It prints the mean fringe with the true weights, from the clicked outline with a band of 5 pixels, and with the band and
the method for colours that do best on these scenes. With "time", it prints its best time in milliseconds for one scene.
"""
import sys
import time
from pathlib import Path
from typing import Callable

import numpy as np
import pymatting
from PIL import Image
from scipy import ndimage

BANDS = (5, 10, 20, 45)
Colors = Callable[[np.ndarray, np.ndarray], np.ndarray]


def read(scene: Path, name: str) -> np.ndarray:
    return np.asarray(Image.open(scene / f"{name}.tif"), dtype=float)


def trimap(clicked: np.ndarray, band: int) -> np.ndarray:
    """A wider band reaches further outward only, and the innermost pixels are always the object's."""
    depth = ndimage.distance_transform_edt(clicked)
    inside = depth > min(5, depth.max() - 2)
    return np.where(inside, 1, np.where(ndimage.distance_transform_edt(~clicked) > band, 0, 0.5))


def fringe(scene: Path, weights: np.ndarray, colors: Colors) -> float:
    share = weights[..., None]
    laid = share * colors(read(scene, "source") / 255, weights) * 255 + (1 - share) * read(scene, "ground")
    truth = read(scene, "weights")
    error = np.abs(np.round(laid) - read(scene, "answer")).max(axis=2).sum()
    return float(error / ((truth > 0.02) & (truth < 0.98)).sum())


def fringes(scene: Path) -> list[list[float]]:
    """For the true weights and then each band, by each method for colours."""
    clicked = read(scene, "clicked") > 0
    source = read(scene, "source") / 255
    mattes = [read(scene, "weights").clip(0, 1)] + [
        pymatting.estimate_alpha_cf(source, trimap(clicked, band)) if clicked.any() else 0.0 * clicked
        for band in BANDS
    ]
    methods = (pymatting.estimate_foreground_ml, pymatting.estimate_foreground_cf)
    return [[fringe(scene, weights, colors) for colors in methods] for weights in mattes]


def milliseconds(scene: Path) -> float:
    """The outline and its band are given, and its quicker method finds the colours."""
    source = read(scene, "source") / 255
    ground = read(scene, "ground") / 255
    band = trimap(read(scene, "clicked") > 0, BANDS[0])
    times = []
    for _ in range(4):
        start = time.perf_counter()
        weights = pymatting.estimate_alpha_cf(source, band)
        pymatting.blend(pymatting.estimate_foreground_ml(source, weights), ground, weights)
        times.append(1000 * (time.perf_counter() - start))
    return min(times)


def main() -> None:
    folder = Path(sys.argv[1])
    if sys.argv[2:] == ["time"]:
        print(milliseconds(folder))
        return
    means = np.mean([fringes(scene) for scene in sorted(folder.iterdir())], axis=0)
    print(means[0].min(), means[1].min(), means[1:].min())


if __name__ == "__main__":
    main()
