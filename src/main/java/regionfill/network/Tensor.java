package regionfill.network;

/** Some pictures of one size, with an array for each channel that holds them end to end, row by row. */
public final class Tensor {
    public final int count;
    public final int width;
    public final int height;

    /** Each ends in one further 0, which stands for all that lies outside a picture. */
    public final float[][] channels;

    public Tensor(int count, int width, int height, int channels) {
        this.count = count;
        this.width = width;
        this.height = height;
        this.channels = new float[channels][count * width * height + 1];
    }

    /** The pixels of all pictures. */
    public int size() {
        return count * width * height;
    }

    Tensor blank(int channelCount) {
        return new Tensor(count, width, height, channelCount);
    }

    /** In place, as are the next two. */
    Tensor rectified() {
        for (float[] values : channels) rectify(values);
        return this;
    }

    private static void rectify(float[] values) {
        for (int i = 0; i < values.length; i++) values[i] = (values[i] + Math.abs(values[i])) * 0.5f;
    }

    Tensor plus(Tensor other) {
        for (int c = 0; c < channels.length; c++) add(channels[c], other.channels[c], size());
        return this;
    }

    static void add(float[] sums, float[] more, int length) {
        for (int i = 0; i < length; i++) sums[i] += more[i];
    }

    /** This gradient as it is before the rectifier that gave an output. */
    Tensor beforeRectifier(Tensor output) {
        for (int c = 0; c < channels.length; c++) keepWherePositive(channels[c], output.channels[c]);
        return this;
    }

    /** With no branch, which would be mispredicted half the time. */
    private static void keepWherePositive(float[] values, float[] gate) {
        for (int i = 0; i < values.length; i++) values[i] *= (float) (-Float.floatToRawIntBits(gate[i]) >>> 31);
    }

    /** Half as wide and high, with each square of four pixels as four channels. */
    Tensor folded() {
        Tensor half = new Tensor(count, width / 2, height / 2, 4 * channels.length);
        for (int c = 0; c < half.channels.length; c++) {
            for (int row = 0; row < count * half.height; row++) {
                copy(
                        channels[c / 4],
                        (2 * row + c / 2 % 2) * width + c % 2,
                        2,
                        half.channels[c],
                        row * half.width,
                        1,
                        half.width);
            }
        }
        return half;
    }

    Tensor unfolded() {
        Tensor twice = new Tensor(count, 2 * width, 2 * height, channels.length / 4);
        for (int c = 0; c < channels.length; c++) {
            for (int row = 0; row < count * height; row++) {
                copy(
                        channels[c],
                        row * width,
                        1,
                        twice.channels[c / 4],
                        (2 * row + c / 2 % 2) * twice.width + c % 2,
                        2,
                        width);
            }
        }
        return twice;
    }

    private static void copy(float[] from, int at, int step, float[] to, int toAt, int toStep, int length) {
        for (int i = 0; i < length; i++) to[toAt + i * toStep] = from[at + i * step];
    }
}
