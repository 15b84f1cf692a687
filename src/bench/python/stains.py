"""scikit-image's counterpart of Tint Fill on all of a stain: prints its best time in milliseconds."""
import sys
import time

import numpy as np
from skimage import color, io, util


def main() -> None:
    # At its best: single precision, and the stains already known.
    image = io.imread(sys.argv[1])[..., :3]
    separate = color.hed_from_rgb.astype(np.float32)
    combine = color.rgb_from_hed.astype(np.float32)
    combine[2] = (0.8, 0.2, 0.55)
    times = []
    for _ in range(3):
        start = time.perf_counter()
        amounts = color.separate_stains(util.img_as_float32(image), separate)
        color.combine_stains(amounts, combine)
        times.append(1000 * (time.perf_counter() - start))
    print(min(times))


if __name__ == "__main__":
    main()
