package regionfill.control;

import java.util.Arrays;

/** Bad input to a fill. The message is one sentence that names the cause, and the image is unchanged. */
public final class FillException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final long[] seed;

    /** @param sentence the cause, in words fit for the user */
    public FillException(String sentence) {
        this(sentence, new long[0]);
    }

    /** For a fault of one seed, given as x, y and z. Not part of the stable API. */
    public FillException(String sentence, long[] seed) {
        super(sentence);
        this.seed = seed.clone();
    }

    /** Whether the seed at x, y and z is to blame. Not part of the stable API. */
    @Internal
    public boolean blames(long[] place) {
        return Arrays.equals(seed, place);
    }
}
