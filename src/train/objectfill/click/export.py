"""The example by which Java's output is held to PyTorch's."""
import struct

import numpy as np
import torch

from ..dice import Array, Dice
from ..scenes import photograph, stains
from . import look
from .network import Network


def example(network: Network) -> bytes:
    """A drawn RGB picture with its width and height, and the logits for a click with two corrections and both hints."""
    drawn = (photograph(stains.section(Dice(seed))) for seed in range(100))
    picture: Array = np.round(next(one for one in drawn if one.ndim == 3)[:96, :112] * 255).astype(np.uint8)
    pyramid, x, y = look.Pyramid(picture.astype(np.float32)), 40 + look.ACROSS, 50 + look.DOWN
    inputs = look.standardised(pyramid.read(x, y, 1), pyramid.holds(x, y))
    look.mark(inputs, 5, -3, True)
    look.mark(inputs, -9, 2, False)
    look.hint_size(inputs, 8)
    look.recall(inputs, look.ACROSS < 2.5)
    with torch.no_grad():
        answers = network(torch.from_numpy(inputs)[None].permute(0, 3, 1, 2))[:2]
    numbers = b"".join(answer.numpy().astype(">f4").tobytes() for answer in answers)
    return struct.pack(">2i", picture.shape[1], picture.shape[0]) + picture.tobytes() + numbers
