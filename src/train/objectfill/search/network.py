"""A U-Net over the whole picture, which the examples steer. regionfill.network.SearchNetwork runs the same layers.

The way down sees the picture alone. What it saw in and round the examples is summed up, and sets a gain and an offset
for each channel on the way up. Those fold into the convolutions, so a steered network is a plain one, which can be taught.
"""
import torch
from torch import Tensor, nn
from torch.nn import functional

INPUTS = 8
# Inside, seam, height, and the direction across and down.
OUTPUTS = 5
# The examples' cores, their rims, and the ground beside them.
ZONES = 3
WIDTHS = (32, 64, 96)


def convolution(inputs: int, outputs: int, size: int, stride: int = 1, gain: float = 1.0) -> nn.Conv2d:
    layer = nn.Conv2d(inputs, outputs, size, stride, (size - 1) // 2)
    nn.init.normal_(layer.weight, std=gain * (2 / (inputs * size * size)) ** 0.5)
    assert layer.bias is not None
    nn.init.zeros_(layer.bias)
    return layer


class Residual(nn.Module):
    def __init__(self, width: int) -> None:
        super().__init__()
        self.first = convolution(width, width, 3)
        self.second = convolution(width, width, 3, gain=0.25)

    def forward(self, maps: Tensor, steering: Tensor | None = None) -> Tensor:
        inner = self.first(maps)
        if steering is not None:
            gain, offset = steering.chunk(2, 1)
            inner = torch.addcmul(offset, inner, 1 + gain)
        return torch.relu_(self.second(torch.relu_(inner)).add_(maps))


def pooled(maps: Tensor, zones: Tensor) -> Tensor:
    """The mean of each channel in each zone."""
    shares = functional.avg_pool2d(zones, zones.shape[-1] // maps.shape[-1]).flatten(2)
    sums = shares @ maps.permute(0, 2, 3, 1).flatten(1, 2)
    return torch.flatten(sums / (shares.sum(2, keepdim=True) + 1e-6), 1)


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        one, two, three = WIDTHS
        self.steered = [2 * three, 2 * three, 2 * two, 2 * one]
        self.enter = convolution(4 * INPUTS, one, 3)
        self.think1 = Residual(one)
        self.down2 = convolution(one, two, 2, 2)
        self.think2 = Residual(two)
        self.down3 = convolution(two, three, 2, 2)
        self.think3 = Residual(three)
        self.choose3 = Residual(three)
        self.rethink3 = Residual(three)
        self.up2 = convolution(three, 4 * two, 1, gain=0.5)
        self.rethink2 = Residual(two)
        self.up1 = convolution(two, 4 * one, 1, gain=0.5)
        self.rethink1 = Residual(one)
        self.leave = convolution(one, 4 * OUTPUTS, 1, gain=0.1)
        self.sum_up = convolution(ZONES * sum(WIDTHS), 128, 1)
        self.steer = convolution(128, sum(self.steered), 1, gain=0.05)

    def forward(self, inputs: Tensor, zones: Tensor, teachers: Tensor) -> Tensor:
        """Picture n is steered by the examples in picture teachers[n]."""
        first = self.think1(torch.relu_(self.enter(functional.pixel_unshuffle(inputs, 2))))
        second = self.think2(torch.relu_(self.down2(first)))
        third = self.think3(torch.relu_(self.down3(second)))
        seen = torch.cat([pooled(maps, zones) for maps in (first, second, third)], 1)[teachers, :, None, None]
        steering = self.steer(torch.relu(self.sum_up(seen))).split(self.steered, 1)
        third = self.rethink3(self.choose3(third, steering[0]), steering[1])
        second = self.rethink2(torch.relu_(functional.pixel_shuffle(self.up2(third), 2) + second), steering[2])
        first = self.rethink1(torch.relu_(functional.pixel_shuffle(self.up1(second), 2) + first), steering[3])
        return functional.pixel_shuffle(self.leave(first), 2)
