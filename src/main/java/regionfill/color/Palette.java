package regionfill.color;

import java.util.Arrays;

/** Chooses and finds the entries of a colour table. */
public final class Palette {
    private static final int REFINEMENTS = 8;

    private Palette() {}

    /** The first entry that is nearest to a colour. */
    public static int nearest(int[] entries, int color) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < entries.length && least > 0; i++) {
            int distance = distance(entries[i], color);
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return best;
    }

    /** Squared. */
    public static int distance(int a, int b) {
        int red = Rgb.red(a) - Rgb.red(b);
        int green = Rgb.green(a) - Rgb.green(b);
        int blue = Rgb.blue(a) - Rgb.blue(b);
        return red * red + green * green + blue * blue;
    }

    /**
     * Up to {@code room} colours to add to the fixed ones, so that the wanted ones are shown well. The commonest comes
     * first and stays exact, since it is the body of the fill. Each next one is the colour that is worst off, which
     * keeps the worst error low; each then moves to the middle of the colours that it serves.
     *
     * @param wanted distinct colours, the commonest first
     */
    public static int[] extend(int[] fixed, int[] wanted, int room) {
        int[] errors = new int[wanted.length];
        for (int i = 0; i < wanted.length; i++) {
            errors[i] = fixed.length == 0 ? Integer.MAX_VALUE : distance(fixed[nearest(fixed, wanted[i])], wanted[i]);
        }
        int[] entries = Arrays.copyOf(fixed, fixed.length + room);
        int size = fixed.length;
        int worst = wanted.length > 0 && errors[0] > 0 ? 0 : worstOff(errors);
        for (; worst >= 0 && size < entries.length; worst = worstOff(errors)) {
            entries[size++] = wanted[worst];
            for (int i = 0; i < wanted.length; i++) errors[i] = Math.min(errors[i], distance(wanted[worst], wanted[i]));
        }
        for (int round = 0; worst >= 0 && round < REFINEMENTS; round++) recentre(entries, fixed.length + 1, wanted);
        return Arrays.copyOfRange(entries, fixed.length, size);
    }

    private static int worstOff(int[] errors) {
        int worst = -1;
        for (int i = 0; i < errors.length; i++) {
            if (errors[i] > (worst < 0 ? 0 : errors[worst])) worst = i;
        }
        return worst;
    }

    private static void recentre(int[] entries, int firstMovable, int[] wanted) {
        int[] lows = new int[entries.length * 3];
        int[] highs = new int[lows.length];
        Arrays.fill(lows, 256);
        for (int color : wanted) {
            int at = 3 * nearest(entries, color);
            for (int c = 0; c < 3; c++) {
                lows[at + c] = Math.min(lows[at + c], color >> 8 * c & 255);
                highs[at + c] = Math.max(highs[at + c], color >> 8 * c & 255);
            }
        }
        for (int i = firstMovable; i < entries.length; i++) {
            if (lows[3 * i] == 256) continue;
            entries[i] = 0;
            for (int c = 0; c < 3; c++) entries[i] |= (lows[3 * i + c] + highs[3 * i + c]) / 2 << 8 * c;
        }
    }
}
