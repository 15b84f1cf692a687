package regionfill.network;

/** Pictures to learn from, and how wrong an answer to them is. src/train/objectfill/search/loss.py has the same loss. */
public final class Crops {
    /** By channel of the answer. */
    private static final float[] SHARES = {1, 2, 2, 1.5f, 1.5f};

    public final Tensor inputs;
    public final Tensor targets;

    /** How much each pixel's targets count: 0 where the truth is unknown. */
    public final float[] weights;

    public Crops(int count, int width, int height) {
        inputs = new Tensor(count, width, height, SearchNetwork.INPUTS);
        targets = inputs.blank(SearchNetwork.OUTPUTS);
        weights = new float[inputs.size()];
    }

    /** The gradient of the mean over all pixels of the cross entropy of the logits, and the squared error of the rest. */
    Tensor gradientOf(Tensor answer) {
        Tensor gradient = answer.blank(SearchNetwork.OUTPUTS);
        for (int c = 0; c < SHARES.length; c++) {
            for (int i = 0; i < weights.length; i++) {
                if (weights[i] == 0) continue;
                float given = answer.channels[c][i];
                float wanted = targets.channels[c][i];
                float slope = c <= SearchNetwork.SEAM
                        ? (float) (1 / (1 + Math.exp(-Math.max(-30, given)))) - wanted
                        : 2 * (given - wanted);
                gradient.channels[c][i] = slope * SHARES[c] * weights[i] / weights.length;
            }
        }
        return gradient;
    }
}
