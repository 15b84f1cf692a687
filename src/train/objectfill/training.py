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
from .team import Team

STEPS_A_CHECKPOINT = 250
STEPS_ALONE = 10
# The weights that are stored are a running mean over about this share of the steps, which is steadier than the last of them.
AVERAGED_SHARE = 0.03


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
    bfloat16: bool
    workers: int

    def rate_at(self, step: int) -> float:
        return self.peak_rate * min((step + 1) / 100, 1, (self.steps - step) / (0.6 * self.steps))


def train(network: nn.Module, losses: Callable[[Dice], Iterator[Tensor]], plan: Plan) -> None:
    if plan.start:
        weights.decode(plan.start.read_bytes(), network)
    for layer in weights.convolutions(network):
        layer.weight.data = layer.weight.data.contiguous(memory_format=torch.channels_last)
    before = [parameter.data.clone() for parameter in network.parameters()]
    optimiser, first, means = Optimiser(network), 0, [one.clone() for one in before]
    if plan.checkpoint.exists():
        saved = torch.load(plan.checkpoint)
        network.load_state_dict(saved["network"])
        first, means = saved["step"], saved["means"]
    team = Team(network, plan.workers)
    began, recent, batches = time.time(), [], losses(Dice(plan.seed, first, team.member))
    for step in range(first, plan.steps):
        with torch.autocast("cpu", enabled=plan.bfloat16):
            loss = next(batches)
        network.zero_grad(set_to_none=True)
        torch.autograd.backward(loss)
        torch.nn.utils.clip_grad_norm_(network.parameters(), 2.0)
        with torch.autocast("cpu", enabled=plan.bfloat16):
            optimiser.step(plan.rate_at(step))
        if (step + 1) % STEPS_ALONE == 0 or step + 1 == plan.steps:
            team.agree()
        for mean, parameter in zip(means, network.parameters()):
            mean.lerp_(parameter.data, 1 / (1 + AVERAGED_SHARE * plan.steps))
        recent.append(loss.item())
        if team.member == 0 and ((step + 1) % STEPS_A_CHECKPOINT == 0 or step + 1 == plan.steps):
            part = plan.checkpoint.with_suffix(".part")
            torch.save({"network": network.state_dict(), "means": means, "step": step + 1}, part)
            part.replace(plan.checkpoint)
            print(f"step {step + 1}: loss {np.mean(recent):.4f} on drawn scenes, {time.time() - began:.0f} s", flush=True)
            recent = []
    team.disband()
    for parameter, mean, old in zip(network.parameters(), means, before):
        parameter.data.copy_(old.lerp(mean, plan.kept))
