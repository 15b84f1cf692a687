package regionfill.spread.object;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The U-Net of src/train/objectfill/network.py, with its layers in the same order. Safe for any thread. */
final class Network {
    private static @Nullable List<Layer> loaded;

    private final Iterator<Layer> layers = layers().iterator();

    /** Above 0 where the cell is part of the object. */
    final Cells logits;

    /** The logits that there is an object at all, and of the IoU that its outline will have. */
    final float[] verdict;

    private static synchronized List<Layer> layers() {
        if (loaded == null) loaded = Weights.read(Weights.resource());
        return loaded;
    }

    Network(Cells look) {
        Cells first = next(look).rectified();
        Cells second = residual(next(first).rectified());
        Cells third = residual(next(second).rectified());
        Cells fourth = residual(next(third).rectified());
        fourth = residual(fourth.plus(next(fourth.byRing())).rectified());
        third = residual(rise(fourth, third));
        second = next(rise(third, second)).rectified();
        logits = next(rise(second, first));
        Cells summary = new Cells(1, 1, fourth.channels + third.channels);
        fourth.mean(summary.values, 0);
        third.mean(summary.values, fourth.channels);
        verdict = next(next(summary).rectified()).values;
    }

    private Cells next(Cells cells) {
        return layers.next().apply(cells);
    }

    private Cells residual(Cells cells) {
        return next(next(cells).rectified()).plus(cells).rectified();
    }

    private Cells rise(Cells coarse, Cells fine) {
        return next(fine.plus(next(coarse)).rectified()).rectified();
    }
}
