"""Processes that train one network side by side. Threads gain far less, since the network is small."""
import multiprocessing
import os

import torch
from torch import nn

# Seconds after which a process gives up on the others.
PATIENCE = 600


class Team:
    """Making one forks the process. Each member learns from its own scenes, and now and then all take their mean weights."""

    def __init__(self, network: nn.Module, size: int) -> None:
        self.parameters = list(network.parameters())
        self.boards = [torch.stack([parameter.data] * size).share_memory_() for parameter in self.parameters]
        self.barrier = multiprocessing.Barrier(size, timeout=PATIENCE)
        self.member = next((member for member in range(1, size) if os.fork() == 0), 0)

    def agree(self) -> None:
        for board, parameter in zip(self.boards, self.parameters):
            board[self.member] = parameter.data
        self.barrier.wait()
        for board, parameter in zip(self.boards, self.parameters):
            parameter.data.copy_(board.mean(0))
        self.barrier.wait()

    def disband(self) -> None:
        """Only the first member returns."""
        if self.member:
            os._exit(0)
