"""The loss, and the loop that can be stopped and taken up again."""
import time
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from . import look
from .dice import Dice
from .lessons import Curriculum, Lesson
from .network import Network
from .optimiser import Optimiser

BATCH = 32
PEAK_RATE = 0.003
STEPS_A_CHECKPOINT = 500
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


def rate_at(step: int, steps: int) -> float:
    return PEAK_RATE * min((step + 1) / 100, 1, (steps - step) / (0.7 * steps))


def train(seed: int, steps: int, checkpoint: Path) -> Network:
    torch.manual_seed(seed)
    network = Network()
    for weight in network.parameters():
        if weight.ndim == 4:
            weight.data = weight.data.contiguous(memory_format=torch.channels_last)
    # Half precision is half as fast again where the processor has it, and far slower where not.
    halved = "avx512_bf16" in Path("/proc/cpuinfo").read_text() if Path("/proc/cpuinfo").exists() else False
    optimiser, first = Optimiser(network, torch.bfloat16 if halved else torch.float32), 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        network.load_state_dict(saved["network"])
        first = saved["step"]
    curriculum, began = Curriculum(Dice(seed, first)), time.time()
    scores: list[float] = []
    for step in range(first, steps):
        lessons = [curriculum.next() for _ in range(BATCH)]
        inputs = torch.from_numpy(np.stack([lesson.inputs for lesson in lessons])).permute(0, 3, 1, 2)
        with torch.autocast("cpu", enabled=halved):
            logits, verdict = network(inputs)
        logits = logits.float()
        loss, reached = judge(logits, verdict.float(), lessons)
        network.zero_grad(set_to_none=True)
        loss.backward()
        optimiser.step(rate_at(step, steps))
        for lesson, answer, score in zip(lessons, logits.detach().numpy(), reached.tolist()):
            curriculum.answered(lesson, answer, score)
            scores += [score] * (lesson.is_object and lesson.corrections == 0)
        if (step + 1) % STEPS_A_CHECKPOINT == 0 or step + 1 == steps:
            torch.save({"network": network.state_dict(), "step": step + 1}, checkpoint.with_suffix(".part"))
            checkpoint.with_suffix(".part").replace(checkpoint)
            print(f"step {step + 1}: IoU {np.mean(scores):.3f} on drawn scenes, {time.time() - began:.0f} s", flush=True)
            scores = []
    network.eval()
    return network
