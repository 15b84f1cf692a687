"""The peers of Inpaint, on the scenes that InpaintScene saved in the folders of one folder.

It prints the geometric mean of the error in the holes: for scikit-image's biharmonic fill, and OpenCV's Telea at its best
radius, fast FSR and best FSR. With "time", it prints the best milliseconds of the first two for one scene.
"""
import sys
import timeit
from pathlib import Path

import cv2
import numpy as np
from skimage.restoration import inpaint_biharmonic

RADII = (2, 3, 5, 9)


def read(scene: Path) -> tuple[np.ndarray, np.ndarray]:
    truth, mask = (cv2.imread(str(scene / name), cv2.IMREAD_GRAYSCALE) for name in ("truth.tif", "mask.tif"))
    return truth, mask


def fsr(damaged: np.ndarray, mask: np.ndarray, quality: int) -> np.ndarray:
    result = np.zeros_like(damaged)
    cv2.xphoto.inpaint(damaged, 255 - mask, result, quality)
    return result


def errors(scene: Path) -> list[float]:
    truth, mask = read(scene)
    damaged = np.where(mask > 0, 0, truth).astype(np.uint8)
    results = [
        np.round(255 * inpaint_biharmonic(damaged, mask > 0)),
        fsr(damaged, mask, cv2.xphoto.INPAINT_FSR_FAST),
        fsr(damaged, mask, cv2.xphoto.INPAINT_FSR_BEST),
    ] + [cv2.inpaint(damaged, mask, radius, cv2.INPAINT_TELEA) for radius in RADII]
    return [float(np.sqrt(np.mean((result.astype(float) - truth)[mask > 0] ** 2))) for result in results]


def main() -> None:
    folder = Path(sys.argv[1])
    if sys.argv[2:] == ["time"]:
        image, mask = read(folder)
        fills = (lambda: inpaint_biharmonic(image, mask > 0), lambda: cv2.inpaint(image, mask, 3, cv2.INPAINT_TELEA))
        print(*(1000 * min(timeit.repeat(fill, number=1, repeat=3)) for fill in fills))
        return
    means = np.exp(np.mean(np.log([errors(scene) for scene in sorted(folder.iterdir())]), axis=0))
    print(means[0], means[3:].min(), means[1], means[2])


if __name__ == "__main__":
    main()
