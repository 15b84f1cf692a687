"""scikit-image's counterpart of Hill Fill on a noisy hill: prints its best time in milliseconds, and the pixels found."""
import sys
import time

import numpy as np
from skimage import filters, io, segmentation


def main() -> None:
    # At its best: single precision, our kernel's reach, one marker, and no flooding below the floor.
    image = io.imread(sys.argv[1]).astype(np.float32)
    markers = np.zeros(image.shape, np.int32)
    markers[tuple(side // 2 for side in image.shape)] = 1
    times = []
    for _ in range(3):
        start = time.perf_counter()
        smooth = filters.gaussian(image, 2, truncate=3, preserve_range=True)
        region = segmentation.watershed(-smooth, markers, mask=smooth >= 110)
        times.append(1000 * (time.perf_counter() - start))
    print(min(times), region.sum())


if __name__ == "__main__":
    main()
