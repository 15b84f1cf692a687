"""The example by which Java's inputs, answers and gradients are held to PyTorch's."""
import struct

import numpy as np
import torch

from .. import weights
from ..dice import Dice
from ..scenes import photograph, stains
from . import inputs
from .loss import loss_of, stacked
from .network import Network
from .targets import targets, zones

HEIGHT, WIDTH, UNIT = 40, 48, 40.0


def example(network: Network) -> bytes:
    """Big-endian: width and height; an RGB picture; then as floats, by channel, the labels, inputs, zones, targets and
    answers; the loss; and for each layer that sees the picture, the gradient of its biases and first output's kernel."""
    scene = next(one for one in (stains.section(Dice(seed)) for seed in range(100))
                 if one.picture.ndim == 3 and len(np.unique(one.kinds[0][0].labels[:HEIGHT, :WIDTH])) > 3)
    picture = np.round(photograph(scene)[:HEIGHT, :WIDTH] * 255).astype(np.uint8)
    labels = scene.kinds[0][0].labels[:HEIGHT, :WIDTH]
    seen = stacked([inputs.standardised(inputs.opponents(picture.astype(np.float32)), UNIT)])
    zoned, wanted = stacked([zones([labels == labels.max()])]), stacked([targets(labels)])
    # Java teaches a network whose steering is fixed.
    fixed = network.sum_up.register_forward_hook(lambda _, __, result: result.detach())  # type: ignore[no-any-return]
    network.zero_grad(set_to_none=True)
    answers = network(seen, zoned, torch.tensor([0]))
    loss = loss_of(answers, wanted, seen[:, 6] > 0)
    loss.backward()
    fixed.remove()
    numbers = [torch.from_numpy(labels), seen, zoned, wanted, answers, loss]
    for layer in weights.convolutions(network)[:-2]:
        assert layer.bias is not None and layer.bias.grad is not None and layer.weight.grad is not None
        numbers += [layer.bias.grad, layer.weight.grad[0]]
    return struct.pack(">2i", WIDTH, HEIGHT) + bytes(picture.tobytes()) + b"".join(
        one.detach().numpy().astype(">f4").tobytes() for one in numbers)
