"""The loop that trains either network, and can be stopped and taken up again."""
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from . import weights
from .dice import Dice
from .optimiser import Optimiser

STEPS_A_CHECKPOINT = 250


@dataclass
class Plan:
    seed: int
    steps: int
    peak_rate: float
    checkpoint: Path
    # Stored weights to go on from.
    start: Path | None
    # The share of the change from those that is kept. A mean of two sets of weights can beat both (Wortsman et al., 2022).
    kept: float

    def rate_at(self, step: int) -> float:
        return self.peak_rate * min((step + 1) / 100, 1, (self.steps - step) / (0.6 * self.steps))


def train(network: nn.Module, losses: Callable[[Dice], Iterator[Tensor]], plan: Plan) -> None:
    if plan.start:
        weights.decode(plan.start.read_bytes(), network)
    for layer in weights.convolutions(network):
        layer.weight.data = layer.weight.data.contiguous(memory_format=torch.channels_last)
    before = [parameter.data.clone() for parameter in network.parameters()]
    optimiser, first = Optimiser(network), 0
    if plan.checkpoint.exists():
        saved = torch.load(plan.checkpoint)
        network.load_state_dict(saved["network"])
        first = saved["step"]
    began, recent = time.time(), []
    for step, loss in zip(range(first, plan.steps), losses(Dice(plan.seed, first))):
        network.zero_grad(set_to_none=True)
        loss.backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 2.0)
        optimiser.step(plan.rate_at(step))
        recent.append(loss.item())
        if (step + 1) % STEPS_A_CHECKPOINT == 0 or step + 1 == plan.steps:
            torch.save({"network": network.state_dict(), "step": step + 1}, plan.checkpoint.with_suffix(".part"))
            plan.checkpoint.with_suffix(".part").replace(plan.checkpoint)
            print(f"step {step + 1}: loss {np.mean(recent):.4f} on drawn scenes, {time.time() - began:.0f} s", flush=True)
            recent = []
    for parameter, old in zip(network.parameters(), before):
        parameter.data.lerp_(old, 1 - plan.kept)
