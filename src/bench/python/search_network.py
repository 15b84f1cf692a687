"""PyTorch's milliseconds on one thread: a pass of the search network, a step of learning, and a product of matrices."""
import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path

import torch

sys.path.insert(0, str(Path(__file__).parents[2] / "train"))
from objectfill.search.loss import loss_of  # noqa: E402
from objectfill.search.network import INPUTS, OUTPUTS, Network  # noqa: E402


def median(work: Callable[[], object], runs: int) -> float:
    times = []
    for _ in range(runs + 3):
        start = time.perf_counter()
        work()
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times[3:])


def answer(net: Network, inputs: torch.Tensor) -> torch.Tensor:
    """With no steering, which ours has folded into the weights."""
    first = net.think1(torch.relu_(net.enter(torch.pixel_unshuffle(inputs, 2))))
    second = net.think2(torch.relu_(net.down2(first)))
    third = net.rethink3(net.choose3(net.think3(torch.relu_(net.down3(second)))))
    second = net.rethink2(torch.relu_(torch.pixel_shuffle(net.up2(third), 2) + second))
    first = net.rethink1(torch.relu_(torch.pixel_shuffle(net.up1(second), 2) + first))
    return torch.pixel_shuffle(net.leave(first), 2)


def times(layout: torch.memory_format) -> tuple[float, float]:
    network = Network().to(memory_format=layout)
    picture = torch.randn(1, INPUTS, 512, 512).contiguous(memory_format=layout)
    crops = torch.randn(6, INPUTS, 64, 64).contiguous(memory_format=layout)
    targets = torch.rand(6, OUTPUTS, 64, 64)
    optimiser = torch.optim.Adam(network.parameters(), 1e-5, foreach=True)

    def step() -> None:
        optimiser.zero_grad(set_to_none=True)
        loss_of(answer(network, crops), targets, torch.ones(6, 64, 64)).backward()
        optimiser.step()

    with torch.inference_mode():
        whole = median(lambda: answer(network, picture), 9)
    return whole, median(step, 25)


def main() -> None:
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    # At its best: the quicker of the two layouts in memory, for each.
    both = [times(layout) for layout in (torch.contiguous_format, torch.channels_last)]
    matrix = torch.randn(1000, 1000)
    print(min(one[0] for one in both), min(one[1] for one in both), median(lambda: matrix @ matrix, 5))


if __name__ == "__main__":
    main()
