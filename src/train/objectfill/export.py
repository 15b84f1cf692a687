"""Writes the weights that Java reads, and the example by which its output is held to PyTorch's.

Both files are big-endian. The weights: MAGIC, VERSION and the number of layers; for each layer its inputs, outputs,
size and stride, its kernel as half floats by input, angle, ring and output, and its biases as floats; and last the
CRC-32 of all that.
"""
import struct
import zlib
from pathlib import Path

import numpy as np
import torch
from torch import nn

from . import look
from .dice import Array, Dice
from .network import Layer, Network
from .scenes import photograph, stains

MAGIC = b"RFOW"
# Of the inputs and the layers. Java refuses any other.
VERSION = 1


def folded(network: Network) -> list[nn.Conv2d]:
    """Folds each batch norm into its convolution, and rounds the kernels as they will be stored."""
    for layer in [module for module in network.modules() if isinstance(module, Layer)]:
        norm = layer.norm
        assert isinstance(norm, nn.BatchNorm2d) and norm.running_var is not None and norm.running_mean is not None
        gain = norm.weight / torch.sqrt(norm.running_var + norm.eps)
        layer.convolution.weight = nn.Parameter(layer.convolution.weight * gain[:, None, None, None])
        layer.convolution.bias = nn.Parameter(norm.bias - norm.running_mean * gain)
        layer.norm = nn.Identity()
    convolutions = [module for module in network.modules() if isinstance(module, nn.Conv2d)]
    for convolution in convolutions:
        convolution.weight.data = convolution.weight.data.half().float()
    return convolutions


def weights(convolutions: list[nn.Conv2d]) -> bytes:
    data = MAGIC + struct.pack(">2i", VERSION, len(convolutions))
    for layer in convolutions:
        assert layer.bias is not None
        data += struct.pack(">4i", layer.in_channels, layer.out_channels, layer.kernel_size[0], layer.stride[0])
        data += layer.weight.detach().permute(1, 2, 3, 0).numpy().astype(">f2").tobytes()
        data += layer.bias.detach().numpy().astype(">f4").tobytes()
    return data + struct.pack(">I", zlib.crc32(data))


def example(network: Network) -> bytes:
    """A drawn RGB picture with its width and height, and the logits for a click with two corrections and a hint."""
    drawn = (photograph(stains.section(Dice(seed))) for seed in range(100))
    picture: Array = np.round(next(one for one in drawn if one.ndim == 3)[:96, :112] * 255).astype(np.uint8)
    pyramid, x, y = look.Pyramid(picture.astype(np.float32)), 40 + look.ACROSS, 50 + look.DOWN
    inputs = look.standardised(pyramid.read(x, y, 1), pyramid.holds(x, y))
    look.mark(inputs, 5, -3, True)
    look.mark(inputs, -9, 2, False)
    look.hint_size(inputs, 8)
    with torch.no_grad():
        answers = network(torch.from_numpy(inputs)[None].permute(0, 3, 1, 2))
    numbers = b"".join(answer.numpy().astype(">f4").tobytes() for answer in answers)
    return struct.pack(">2i", picture.shape[1], picture.shape[0]) + picture.tobytes() + numbers


def export(network: Network, weights_file: Path, example_file: Path) -> None:
    for file, data in (weights_file, weights(folded(network))), (example_file, example(network)):
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(data)
