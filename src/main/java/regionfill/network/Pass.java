package regionfill.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import regionfill.control.Monitor;

/** One run through the search network's layers, and back through them for their gradients. */
final class Pass {
    private final List<Convolution> layers;
    private final boolean remembers;
    private final Monitor monitor;

    /** The input of each layer so far, if it is to go back. */
    private final List<Tensor> inputs = new ArrayList<>();

    private final float[][][] gradients = new float[SearchNetwork.LAYERS][][];
    private int next;

    Pass(List<Convolution> layers, boolean remembers, Monitor monitor) {
        this.layers = layers;
        this.remembers = remembers;
        this.monitor = monitor;
    }

    /** What is seen at a half, a quarter and an eighth of the size. */
    List<Tensor> down(Tensor picture) {
        List<Tensor> levels = new ArrayList<>();
        for (Tensor maps = picture; levels.size() < 3; levels.add(maps)) {
            maps = residual(apply(maps.folded()).rectified());
        }
        return levels;
    }

    Tensor up(List<Tensor> levels) {
        Tensor maps = residual(residual(levels.get(2)));
        for (int level = 1; level >= 0; level--) {
            maps = residual(apply(maps).unfolded().plus(levels.get(level)).rectified());
        }
        return apply(maps).unfolded();
    }

    private Tensor apply(Tensor in) {
        if (remembers) inputs.add(in);
        return layers.get(next++).apply(in, monitor);
    }

    private Tensor residual(Tensor in) {
        return apply(apply(in).rectified()).plus(in).rectified();
    }

    /**
     * Each layer's {@linkplain Convolution#gradient gradient}, given that of the answer. Every layer but the first takes what a
     * rectifier gave, so its input says where a gradient passes.
     *
     * @param reversed each layer {@linkplain Convolution#reversed reversed}
     */
    float[][][] back(Tensor ofAnswer, List<Convolution> reversed) {
        Tensor ofFirst = backThroughResidual(backThrough(ofAnswer.folded(), null, reversed), reversed);
        Tensor ofSecond = backThroughResidual(backThrough(ofFirst.folded(), null, reversed), reversed);
        Tensor gradient = backThrough(ofSecond.folded(), null, reversed);
        for (int block = 0; block < 3; block++) gradient = backThroughResidual(gradient, reversed);
        for (Tensor skipped : Arrays.asList(ofSecond, ofFirst)) {
            gradient = backThroughResidual(
                    backThrough(gradient, skipped.folded(), reversed).unfolded(), reversed);
        }
        gradients[0] = layers.get(0).gradient(inputs.get(0), gradient);
        return gradients;
    }

    private Tensor backThroughResidual(Tensor gradient, List<Convolution> reversed) {
        return backThrough(backThrough(gradient, null, reversed), gradient, reversed);
    }

    /** @param bypass what the layer's input also gets by another way */
    private Tensor backThrough(Tensor gradient, @Nullable Tensor bypass, List<Convolution> reversed) {
        Tensor in = inputs.get(--next);
        gradients[next] = layers.get(next).gradient(in, gradient);
        Tensor ofInput = reversed.get(next).apply(gradient, monitor);
        return (bypass == null ? ofInput : ofInput.plus(bypass)).beforeRectifier(in);
    }
}
