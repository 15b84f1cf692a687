"""Muon (Jordan and others, 2024) for the convolutions, and AdamW for the rest."""
import math

import torch
from torch import Tensor, nn

MOMENTUM = 0.95
DECAY = 0.05


def orthogonalised(matrix: Tensor) -> Tensor:
    """Five Newton-Schulz steps bring every singular value near 1."""
    if matrix.shape[0] > matrix.shape[1]:
        return orthogonalised(matrix.T).T
    wide = matrix / (matrix.square().sum().sqrt() + 1e-7)
    for _ in range(5):
        gram = wide @ wide.T
        wide = 3.4445 * wide + (-4.775 * gram + 2.0315 * gram @ gram) @ wide
    return wide


class Optimiser:
    def __init__(self, network: nn.Module) -> None:
        self.kernels = [weight for weight in network.parameters() if weight.ndim == 4 and len(weight) > 2]
        self.velocities = [torch.zeros_like(kernel) for kernel in self.kernels]
        rest = [weight for weight in network.parameters() if not (weight.ndim == 4 and len(weight) > 2)]
        self.adam = torch.optim.AdamW(rest, betas=(0.9, 0.99), weight_decay=0)

    def step(self, rate: float) -> None:
        self.adam.param_groups[0]["lr"] = rate
        self.adam.step()
        for kernel, velocity in zip(self.kernels, self.velocities):
            assert kernel.grad is not None
            velocity.mul_(MOMENTUM).add_(kernel.grad)
            ahead = (kernel.grad + MOMENTUM * velocity).reshape(len(kernel), -1)
            update = orthogonalised(ahead).reshape(kernel.shape)
            kernel.data.mul_(1 - rate * DECAY).sub_(update, alpha=rate * 0.2 * math.sqrt(max(ahead.shape)))
