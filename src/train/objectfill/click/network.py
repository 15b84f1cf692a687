"""A U-Net over angles and rings. regionfill.network.ClickNetwork runs the same layers in the same order."""
from typing import Any

import torch
from torch import Tensor, nn
from torch.nn import functional

from .look import INPUTS

WIDTHS = (16, 32, 64, 96)


class WrapAngles(torch.autograd.Function):
    """Repeats the last angle before the first, and the first after the last. PyTorch's own padding is far slower."""

    @staticmethod
    def forward(ctx: Any, *args: Any, **kwargs: Any) -> Tensor:
        cells = args[0].permute(0, 2, 3, 1)
        return torch.cat([cells[:, -1:], cells, cells[:, :1]], 1).permute(0, 3, 1, 2)

    @staticmethod
    def backward(ctx: Any, *gradients: Any) -> Tensor:
        padded = gradients[0]
        inner: Tensor = padded[:, :, 1:-1].clone(memory_format=torch.channels_last)
        inner[:, :, -1] += padded[:, :, 0]
        inner[:, :, 0] += padded[:, :, -1]
        return inner


class Layer(nn.Module):
    """A convolution of 3 x 3 or 1 x 1 cells."""

    def __init__(self, inputs: int, outputs: int, size: int = 3, stride: int = 1, gain: float = 1.0) -> None:
        super().__init__()
        self.size = size
        self.convolution = nn.Conv2d(inputs, outputs, size, stride, (0, size // 2))
        nn.init.normal_(self.convolution.weight, std=gain * (2 / (inputs * size * size)) ** 0.5)

    def forward(self, cells: Tensor) -> Tensor:
        result: Tensor = self.convolution(WrapAngles.apply(cells) if self.size == 3 else cells)
        return result


class Residual(nn.Module):
    def __init__(self, width: int) -> None:
        super().__init__()
        self.first = Layer(width, width)
        self.second = Layer(width, width, gain=0.25)

    def forward(self, cells: Tensor) -> Tensor:
        return torch.relu_(self.second(torch.relu_(self.first(cells))) + cells)


class AllRound(nn.Module):
    """Tells each cell what its ring holds in every other direction, and what the whole look holds."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.mix = Layer(3 * width, width, 1)

    def forward(self, cells: Tensor) -> Tensor:
        mean = cells.mean(2, keepdim=True)
        summary = torch.cat([mean, cells.amax(2, keepdim=True), mean.mean(3, keepdim=True).expand_as(mean)], 1)
        return torch.relu_(cells + self.mix(summary))


class Rise(nn.Module):
    """Doubles the resolution, and takes in what the way down saw there."""

    def __init__(self, inputs: int, outputs: int) -> None:
        super().__init__()
        self.narrow = Layer(inputs, outputs, 1)
        self.blend = Layer(outputs, outputs)

    def forward(self, coarse: Tensor, fine: Tensor) -> Tensor:
        doubled = functional.interpolate(self.narrow(coarse), scale_factor=2.0, mode="nearest")
        return torch.relu_(self.blend(torch.relu_(doubled + fine)))


class Network(nn.Module):
    """Gives a logit for each cell, and two for the look: that there is an object, and the IoU of its outline.

    Its third answer serves the training alone: whether a cell lies in any object of the clicked kind, and how deep."""

    def __init__(self) -> None:
        super().__init__()
        one, two, three, four = WIDTHS
        self.enter = Layer(INPUTS, one)
        self.down2 = Layer(one, two, stride=2)
        self.think2 = Residual(two)
        self.down3 = Layer(two, three, stride=2)
        self.think3 = Residual(three)
        self.deepen3 = Residual(three)
        self.down4 = Layer(three, four, stride=2)
        self.think4 = Residual(four)
        self.around = AllRound(four)
        self.rethink4 = Residual(four)
        self.around_again = AllRound(four)
        self.settle4 = Residual(four)
        self.up3 = Rise(four, three)
        self.rethink3 = Residual(three)
        self.settle3 = Residual(three)
        self.up2 = Rise(three, two)
        self.rethink2 = Layer(two, two)
        self.settle2 = Residual(two)
        self.up1 = Rise(two, one)
        self.cell = nn.Conv2d(one, 1, 1)
        self.weigh = nn.Conv2d(four + three, 64, 1)
        self.verdict = nn.Conv2d(64, 2, 1)
        self.neighbours = nn.Conv2d(two, 4 * 2, 1)

    def forward(self, look: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        first = torch.relu_(self.enter(look))
        second = self.think2(torch.relu_(self.down2(first)))
        third = self.deepen3(self.think3(torch.relu_(self.down3(second))))
        fourth = self.rethink4(self.around(self.think4(torch.relu_(self.down4(third)))))
        fourth = self.settle4(self.around_again(fourth))
        third = self.settle3(self.rethink3(self.up3(fourth, third)))
        second = self.settle2(torch.relu_(self.rethink2(self.up2(third, second))))
        summary = torch.cat([fourth.mean((2, 3), keepdim=True), third.mean((2, 3), keepdim=True)], 1)
        verdict = self.verdict(torch.relu(self.weigh(summary)))[:, :, 0, 0]
        return self.cell(self.up1(second, first))[:, 0], verdict, functional.pixel_shuffle(self.neighbours(second), 2)
