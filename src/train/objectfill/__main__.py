"""Trains a network from a seed, and writes its weights into the project. Run again, it goes on from its checkpoint."""
import argparse
from pathlib import Path

import cv2
import torch

from . import weights
from .click import export as click_export, loss as click_loss, network as click_network
from .search import export as search_export, loss as search_loss, network as search_network
from .training import Plan, train

SOURCES = Path(__file__).resolve().parents[2]


def write(file: Path, data: bytes) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_bytes(data)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 -m objectfill", description=__doc__)
    parser.add_argument("network", choices=["click", "search"])
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--steps", type=int, default=14000)
    parser.add_argument("--rate", type=float, default=0.0007, help="the highest rate; 0.002 silences the deepest level")
    parser.add_argument("--checkpoint", type=Path, help="by default in target/")
    parser.add_argument("--start", type=Path, help="stored weights to go on from")
    parser.add_argument("--kept", type=float, default=1.0, help="the share of the change from --start that is kept")
    parser.add_argument("--bfloat16", action="store_true", help="nearly twice as fast, if the processor has it")
    parser.add_argument("--workers", type=int, default=1, help="processes, each of which takes all the steps")
    parser.add_argument("--into", type=Path, default=SOURCES, help="the folder that holds main/ and test/")
    options = parser.parse_args()
    if options.kept != 1 and not options.start:
        parser.error("--kept needs --start")
    # The networks are too small to gain from more, and one thread adds its numbers in one order.
    torch.set_num_threads(1)
    cv2.setNumThreads(1)
    torch.manual_seed(options.seed)
    checkpoint = options.checkpoint or SOURCES.parent / f"target/{options.network}.pt"
    checkpoint.parent.mkdir(parents=True, exist_ok=True)
    plan = Plan(options.seed, options.steps, options.rate, checkpoint, options.start, options.kept, options.bfloat16,
                options.workers)
    if options.network == "click":
        click = click_network.Network()
        train(click, lambda dice: click_loss.losses(click, dice), plan)
        weights.round_as_stored(click)
        stored, example = weights.encode(click), click_export.example(click)
    else:
        search = search_network.Network()
        train(search, lambda dice: search_loss.losses(search, dice), plan)
        weights.round_as_stored(search)
        stored, example = weights.encode(search), search_export.example(search)
    write(options.into / f"main/resources/regionfill/network/{options.network}.bin", stored)
    write(options.into / f"test/resources/regionfill/network/{options.network}-example.bin", example)


if __name__ == "__main__":
    main()
