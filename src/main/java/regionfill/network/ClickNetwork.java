package regionfill.network;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The U-Net of src/train/objectfill/click/network.py, with its layers in the same order. The last of those serves the training alone.
 * Safe for any thread.
 */
public final class ClickNetwork {
    private static @Nullable List<PolarConvolution> loaded;

    private final Iterator<PolarConvolution> layers = layers().iterator();

    /** Above 0 where the cell is part of the object. */
    public final PolarTensor logits;

    /** The logits that there is an object at all, and of the IoU that its outline will have. */
    public final float[] verdict;

    private static synchronized List<PolarConvolution> layers() {
        if (loaded == null) {
            loaded = WeightsFile.read(WeightsFile.resource("click.bin")).stream()
                    .map(layer -> new PolarConvolution(layer.size, layer.stride, layer.kernel, layer.biases))
                    .collect(Collectors.toList());
        }
        return loaded;
    }

    public ClickNetwork(PolarTensor look) {
        PolarTensor first = next(look).rectified();
        PolarTensor second = residual(next(first).rectified());
        PolarTensor third = residual(residual(next(second).rectified()));
        PolarTensor fourth = residual(next(third).rectified());
        fourth = residual(allRound(residual(allRound(fourth))));
        third = residual(residual(rise(fourth, third)));
        second = residual(next(rise(third, second)).rectified());
        logits = next(rise(second, first));
        PolarTensor summary = new PolarTensor(1, 1, fourth.channels + third.channels);
        fourth.mean(summary.values, 0);
        third.mean(summary.values, fourth.channels);
        verdict = next(next(summary).rectified()).values;
    }

    private PolarTensor next(PolarTensor cells) {
        return layers.next().apply(cells);
    }

    private PolarTensor residual(PolarTensor cells) {
        return next(next(cells).rectified()).plus(cells).rectified();
    }

    private PolarTensor allRound(PolarTensor cells) {
        return cells.plus(next(cells.byRing())).rectified();
    }

    private PolarTensor rise(PolarTensor coarse, PolarTensor fine) {
        return next(fine.plus(next(coarse)).rectified()).rectified();
    }
}
