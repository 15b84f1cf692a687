"""The file of weights that Java reads.

It is big-endian: MAGIC, VERSION and the number of layers; for each layer its inputs, outputs, size and stride, its
kernel as half floats by input, row, column and output, and its biases as floats; and last the CRC-32 of all that.
"""
import struct
import zlib

import numpy as np
import torch
from torch import nn

MAGIC = b"RFOW"
# Of this layout. Java refuses any other.
VERSION = 1


def convolutions(network: nn.Module) -> list[nn.Conv2d]:
    return [module for module in network.modules() if isinstance(module, nn.Conv2d)]


def round_as_stored(network: nn.Module) -> None:
    for layer in convolutions(network):
        layer.weight.data = layer.weight.data.half().float()


def encode(network: nn.Module) -> bytes:
    layers = convolutions(network)
    data = MAGIC + struct.pack(">2i", VERSION, len(layers))
    for layer in layers:
        assert layer.bias is not None
        data += struct.pack(">4i", layer.in_channels, layer.out_channels, layer.kernel_size[0], layer.stride[0])
        data += layer.weight.detach().permute(1, 2, 3, 0).numpy().astype(">f2").tobytes()
        data += layer.bias.detach().numpy().astype(">f4").tobytes()
    return data + struct.pack(">I", zlib.crc32(data))


def decode(data: bytes, network: nn.Module) -> None:
    """Into a network of the same layers. Inputs that it has gained since start with no say."""
    at = 12
    for layer in convolutions(network):
        assert layer.bias is not None
        inputs, outputs, size, _ = struct.unpack_from(">4i", data, at)
        kernel = np.frombuffer(data, ">f2", inputs * size * size * outputs, at + 16)
        bias = np.frombuffer(data, ">f4", outputs, at + 16 + kernel.nbytes)
        at += 16 + kernel.nbytes + bias.nbytes
        shaped = kernel.astype(np.float32).reshape(inputs, size, size, outputs)
        layer.weight.data.zero_()[:, :inputs].copy_(torch.from_numpy(shaped).permute(3, 0, 1, 2))
        layer.bias.data.copy_(torch.from_numpy(bias.astype(np.float32)))
