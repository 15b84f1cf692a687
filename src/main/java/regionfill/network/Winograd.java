package regionfill.network;

/**
 * A convolution of 3 x 3 pixels by F(4 x 4, 3 x 3) of Lavin and Gray (2016), which needs a quarter of the multiplications. Each row
 * holds one place of a square of 6 x 6 pixels, for many squares.
 */
final class Winograd {
    private static final int PLACES = 36;
    private static final float[][] KERNEL_TRANSFORM = {
        {1 / 4f, 0, 0},
        {-1 / 6f, -1 / 6f, -1 / 6f},
        {-1 / 6f, 1 / 6f, -1 / 6f},
        {1 / 24f, 1 / 12f, 1 / 6f},
        {1 / 24f, -1 / 12f, 1 / 6f},
        {0, 0, 1}
    };

    /** In the scratch rows: two squares to work in, and then the channels of each place. */
    private static final int FIRST = 0;

    private static final int SECOND = PLACES;
    private static final int CHANNELS = 2 * PLACES;

    private final float[][] matrices = new float[PLACES][];
    private final float[] biases;

    /** @param taps for each of the nine, a matrix by input and output */
    Winograd(float[][] taps, float[] biases) {
        this.biases = biases;
        for (int row = 0; row < 6; row++) {
            float[][] down = new float[3][];
            for (int x = 0; x < 3; x++) down[x] = mixed(KERNEL_TRANSFORM[row], taps[x], taps[3 + x], taps[6 + x]);
            for (int x = 0; x < 6; x++) matrices[6 * row + x] = mixed(KERNEL_TRANSFORM[x], down[0], down[1], down[2]);
        }
    }

    private static float[] mixed(float[] by, float[] first, float[] second, float[] third) {
        // The transform's last row only takes the third.
        if (by[2] == 1) return third;
        float[] sums = new float[first.length];
        float a = by[0];
        float b = by[1];
        float c = by[2];
        for (int i = 0; i < sums.length; i++) sums[i] = a * first[i] + b * second[i] + c * third[i];
        return sums;
    }

    /** The squares of 4 x 4 pixels that cover a tensor. */
    static int squares(Tensor in) {
        return in.count * ((in.width + 3) / 4) * ((in.height + 3) / 4);
    }

    /** Works out a run of at most {@link Rows#LENGTH} squares. */
    void apply(Tensor in, Tensor out, int first, int length) {
        int inputs = in.channels.length;
        // Deep in the network a small picture has few squares, so several channels share a row.
        int packed = length < biases.length && length <= Rows.LENGTH / 4 ? Rows.LENGTH / length / 4 * 4 : 1;
        int stride = (Math.max(inputs, biases.length) + packed - 1) / packed;
        // Each place's products go where the inputs of the place before were, so that they are still in the cache.
        int spare = CHANNELS + (PLACES + 1) * stride;
        float[][] rows = Rows.scratch(spare + (packed > 1 ? length + 4 : 0));
        int[][] pixels = pixels(in, first, length);
        for (int c = 0; c < inputs; c += packed) {
            int count = Math.min(packed, inputs - c);
            for (int k = 0; k < count; k++) {
                for (int place = 0; place < PLACES; place++) {
                    gather(in.channels[c + k], pixels[place], rows[FIRST + place], k * length);
                }
            }
            for (int x = 0; x < 6; x++) enter(rows, FIRST + x, 6, SECOND + x, 6, count * length);
            for (int y = 0; y < 6; y++) {
                enter(rows, SECOND + 6 * y, 1, CHANNELS + (6 * y + 1) * stride + c / packed, stride, count * length);
            }
        }
        for (int place = 0, to = CHANNELS; place < PLACES; place++, to += stride) {
            if (packed > 1) Rows.multiplyPacked(matrices[place], rows, to + stride, inputs, to, length, packed, spare);
            else Rows.multiply(matrices[place], rows, to + stride, inputs, to, length);
        }
        for (int c = 0; c < biases.length; c += packed) {
            int count = Math.min(packed, biases.length - c);
            for (int y = 0; y < 6; y++) {
                leave(rows, CHANNELS + 6 * y * stride + c / packed, stride, SECOND + 6 * y, 1, count * length);
            }
            for (int x = 0; x < 4; x++) leave(rows, SECOND + x, 6, FIRST + x, 6, count * length);
            for (int i = 0; i < 16 * count; i++) {
                int place = i / 4 % 4 * 6 + i % 4;
                scatter(
                        rows[FIRST + place],
                        i / 16 * length,
                        biases[c + i / 16],
                        pixels[place + 7],
                        out.channels[c + i / 16]);
            }
        }
    }

    /** By place and square, where the pixel lies in a channel. */
    private static int[][] pixels(Tensor in, int first, int length) {
        int across = (in.width + 3) / 4;
        int down = (in.height + 3) / 4;
        int[][] pixels = new int[PLACES][length];
        for (int i = 0; i < length; i++) {
            int left = (first + i) % across * 4 - 1;
            int top = (first + i) / across % down * 4 - 1;
            int picture = (first + i) / across / down * in.width * in.height;
            for (int place = 0; place < PLACES; place++) {
                int x = left + place % 6;
                int y = top + place / 6;
                pixels[place][i] =
                        x < 0 || y < 0 || x >= in.width || y >= in.height ? in.size() : picture + y * in.width + x;
            }
        }
        return pixels;
    }

    private static void gather(float[] channel, int[] pixels, float[] row, int at) {
        for (int i = 0; i < pixels.length; i++) row[at + i] = channel[pixels[i]];
    }

    private static void scatter(float[] row, int at, float bias, int[] pixels, float[] channel) {
        for (int i = 0; i < pixels.length; i++) {
            if (pixels[i] < channel.length - 1) channel[pixels[i]] = row[at + i] + bias;
        }
    }

    private static void enter(float[][] rows, int from, int step, int to, int toStep, int length) {
        float[] one = rows[from + step];
        float[] two = rows[from + 2 * step];
        float[] three = rows[from + 3 * step];
        float[] four = rows[from + 4 * step];
        Rows.set(rows[to], 4, rows[from], -5, two, 1, four, 0, four, length);
        Rows.set(rows[to + toStep], -4, one, -4, two, 1, three, 1, four, length);
        Rows.set(rows[to + 2 * toStep], 4, one, -4, two, -1, three, 1, four, length);
        Rows.set(rows[to + 3 * toStep], -2, one, -1, two, 2, three, 1, four, length);
        Rows.set(rows[to + 4 * toStep], 2, one, -1, two, -2, three, 1, four, length);
        Rows.set(rows[to + 5 * toStep], 4, one, -5, three, 1, rows[from + 5 * step], 0, three, length);
    }

    private static void leave(float[][] rows, int from, int step, int to, int toStep, int length) {
        float[] one = rows[from + step];
        float[] two = rows[from + 2 * step];
        float[] three = rows[from + 3 * step];
        float[] four = rows[from + 4 * step];
        Rows.set(rows[to], 1, one, 1, two, 1, three, 1, four, length);
        Tensor.add(rows[to], rows[from], length);
        Rows.set(rows[to + toStep], 1, one, -1, two, 2, three, -2, four, length);
        Rows.set(rows[to + 2 * toStep], 1, one, 1, two, 4, three, 4, four, length);
        Rows.set(rows[to + 3 * toStep], 1, one, -1, two, 8, three, -8, four, length);
        Tensor.add(rows[to + 3 * toStep], rows[from + 5 * step], length);
    }
}
