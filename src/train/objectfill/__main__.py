"""Trains the network from a seed, and writes its weights into the project. Run again, it goes on from its checkpoint."""
import argparse
from pathlib import Path

import cv2
import torch

from .export import export
from .training import train

SOURCES = Path(__file__).resolve().parents[2]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 -m objectfill", description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--steps", type=int, default=18000)
    parser.add_argument("--checkpoint", type=Path, default=SOURCES.parent / "target/object-fill.pt")
    parser.add_argument("--into", type=Path, default=SOURCES, help="the folder that holds main/ and test/")
    options = parser.parse_args()
    # The network is too small to gain from more, and one thread adds its numbers in one order.
    torch.set_num_threads(1)
    cv2.setNumThreads(1)
    options.checkpoint.parent.mkdir(parents=True, exist_ok=True)
    resources = "resources/regionfill/spread/object"
    export(train(options.seed, options.steps, options.checkpoint),
           options.into / "main" / resources / "weights.bin", options.into / "test" / resources / "example.bin")


if __name__ == "__main__":
    main()
