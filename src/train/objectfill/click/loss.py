"""How wrong the network is on each batch."""
from collections.abc import Iterator

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from ..dice import Dice
from . import look
from .lessons import Curriculum, Lesson
from .network import Network

BATCH = 32
NEIGHBOURS_SAY = 1.5
AREAS = torch.from_numpy(look.AREAS)


def overlap(found: Tensor, truth: Tensor) -> Tensor:
    both = (found * truth * AREAS).sum((1, 2))
    return both / (((found + truth) * AREAS).sum((1, 2)) - both + 1e-3)


def judge(logits: Tensor, verdict: Tensor, lessons: list[Lesson]) -> tuple[Tensor, Tensor]:
    """The loss, and each lesson's IoU."""
    truth = torch.from_numpy(np.stack([lesson.truth for lesson in lessons]))
    is_object = torch.tensor([float(lesson.is_object) for lesson in lessons])
    hard = (truth > 0.5).float()
    reached = overlap((logits > 0).float(), hard)
    outline = 4 * functional.binary_cross_entropy_with_logits(logits, truth, reduction="none").mean((1, 2))
    outline = outline + 1 - overlap(torch.sigmoid(logits), hard)
    outline = outline + 0.5 * functional.binary_cross_entropy_with_logits(verdict[:, 1], reached, reduction="none")
    presence = functional.binary_cross_entropy_with_logits(verdict[:, 0], is_object)
    return (outline * is_object).mean() + 0.4 * presence, reached


def judge_neighbours(logits: Tensor, lessons: list[Lesson]) -> Tensor:
    """The objects round the clicked one show many more edges to learn from."""
    known = torch.from_numpy(np.stack([lesson.neighbours for lesson in lessons]))
    return (functional.binary_cross_entropy_with_logits(logits, known[:, :2], reduction="none") * known[:, 2:]).mean()


def losses(network: Network, dice: Dice) -> Iterator[Tensor]:
    curriculum = Curriculum(dice)
    while True:
        lessons = [curriculum.next() for _ in range(BATCH)]
        inputs = torch.from_numpy(np.stack([lesson.inputs for lesson in lessons]))
        logits, verdict, neighbours = network(inputs.permute(0, 3, 1, 2))
        logits = logits.float()
        loss, reached = judge(logits, verdict.float(), lessons)
        for lesson, answer, score in zip(lessons, logits.detach().numpy(), reached.tolist()):
            curriculum.answered(lesson, answer, score)
        yield loss + NEIGHBOURS_SAY * judge_neighbours(neighbours.float(), lessons)
