"""How wrong the network is on each batch."""
from collections.abc import Iterator

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from ..dice import Array, Dice
from .lessons import Curriculum
from .network import Network


def loss_of(answers: Tensor, targets: Tensor, weights: Tensor) -> Tensor:
    """regionfill.network.Crops is the same."""
    inside, seam = functional.binary_cross_entropy_with_logits(answers[:, :2], targets[:, :2], reduction="none").unbind(1)
    height, across, down = (answers[:, 2:] - targets[:, 2:]).square().unbind(1)
    return (weights * (inside + 2 * seam + 2 * height + 1.5 * (across + down))).mean()


def stacked(maps: list[Array]) -> Tensor:
    return torch.from_numpy(np.stack(maps)).permute(0, 3, 1, 2)


def losses(network: Network, dice: Dice) -> Iterator[Tensor]:
    curriculum = Curriculum(dice)
    while True:
        lessons, teachers = curriculum.batch()
        inputs = stacked([lesson.inputs for lesson in lessons])
        answers = network(inputs, stacked([lesson.zones for lesson in lessons]), torch.tensor(teachers))
        weights = (inputs[:, 6] > 0) * stacked([lesson.emphasis for lesson in lessons])[:, 0]
        yield loss_of(answers.float(), stacked([lesson.targets for lesson in lessons]), weights)
