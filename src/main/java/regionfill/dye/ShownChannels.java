package regionfill.dye;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.control.FillException;
import regionfill.paint.Brush;
import regionfill.pixels.Field;
import regionfill.pixels.Format;
import regionfill.pixels.Raster;
import regionfill.region.Box;
import regionfill.region.Grid;
import regionfill.region.Strip;
import regionfill.region.TileSource;
import regionfill.segment.Picture;

/** The channels that a picture is merged from. Each is a dye whose amounts are known, so nothing needs unmixing. */
public final class ShownChannels {
    /** The share of a pixel that the LUT did not make, and that is left alone. */
    public static final double FOREIGN = -1;

    private static final int TOP = 255;

    /** How near a given dye's colour must be to a channel's, in levels, to name it. */
    private static final int SAME_COLOR = 8;

    /** A channel shows from this share of its range. */
    private static final double LIT = 0.1;

    private final Grid grid;
    private final IntBinaryOperator merge;
    private final List<ChannelDye> channels = new ArrayList<>();
    private @Nullable ChannelDye chosen;
    private @Nullable DoubleUnaryOperator inverse;

    /** @param merge joins two colours */
    public ShownChannels(Grid grid, IntBinaryOperator merge) {
        this.grid = grid;
        this.merge = merge;
    }

    /**
     * Adds a channel.
     *
     * @param shares from 0 to 1 across the display range
     * @param table the LUT's 256 colours
     */
    public void add(Field shares, int[] table) {
        channels.add(new ChannelDye(shares, table));
    }

    /**
     * A picture in RGB that one LUT has made.
     *
     * @param inverse gives a colour's share of the display range, or {@link #FOREIGN}
     */
    public static ShownChannels baked(Raster picture, int[] table, DoubleUnaryOperator inverse) {
        ShownChannels one = new ShownChannels(picture.grid, (first, second) -> first);
        one.inverse = inverse;
        one.add(picture.map(inverse), table);
        return one;
    }

    /** Makes a click mean the channel that was added last, whatever it lies on. */
    public void chooseLast() {
        chosen = channels.get(channels.size() - 1);
    }

    /** Whether two of them lie over one another in a box. */
    public boolean overlapIn(Box box) {
        int[] lit = {};
        for (ChannelDye channel : channels.size() > 1 ? channels : Collections.<ChannelDye>emptyList()) {
            double[] sample = Picture.grey(grid, channel.amounts()).sample(box);
            lit = Arrays.copyOf(lit, sample.length);
            for (int i = 0; i < sample.length; i++) lit[i] += sample[i] > LIT ? 1 : 0;
        }
        return Arrays.stream(lit).anyMatch(count -> count > 1);
    }

    List<Dye> dyes() {
        return chosen != null ? Collections.singletonList(chosen) : new ArrayList<>(channels);
    }

    /** The channels that are shown in a colour. */
    List<Dye> shownIn(int color) {
        return channels.stream()
                .filter(channel -> Rgb.difference(channel.color(), color) <= SAME_COLOR)
                .collect(Collectors.toList());
    }

    private final class ChannelDye implements Dye {
        private final Field shares;
        private final int[] table;

        /** The colour of none of it. */
        private final int ground;

        ChannelDye(Field shares, int[] table) {
            this.shares = shares;
            this.table = table;
            ground = end(0, 1);
        }

        /** The first and last entries of a LUT may only mark clipping, as HiLo's do. */
        private int end(int last, int next) {
            return Rgb.difference(table[last], table[next]) > SAME_COLOR ? table[next] : table[last];
        }

        @Override
        public Field amounts() {
            return (x, y, z, length, out, at) -> {
                shares.read(x, y, z, length, out, at);
                for (int i = at; i < at + length; i++) out[i] = Math.max(0, out[i]);
            };
        }

        @Override
        public int color() {
            return end(TOP, TOP - 1);
        }

        @Override
        public double strength() {
            return Arrays.stream(table)
                            .map(entry -> Rgb.difference(entry, ground))
                            .max()
                            .orElse(0)
                    / 255.0;
        }

        @Override
        public Supplier<Brush> exchange(int color, ColorChange change) {
            int top = Rgb.largest(ground) > SAME_COLOR && change == ColorChange.TINT
                    ? (Rgb.smallest(ground) > TOP / 2 ? change.ofStain(color) : color)
                    : change.ofLight(color(), color);
            int[] ramp = IntStream.rangeClosed(0, TOP)
                    .map(entry -> (int) Format.RGB.blend(ground, top, (double) entry / TOP))
                    .toArray();
            return () -> {
                double[][] rows = new double[channels.size()][Strip.MOST_PIXELS];
                return (x, y, z, length, pixels) -> {
                    for (int c = 0; c < rows.length; c++) channels.get(c).shares.read(x, y, z, length, rows[c], 0);
                    for (int i = 0; i < length; i++) {
                        if (rows[0][i] != FOREIGN) pixels[i] = merged(rows, i, ramp);
                    }
                };
            };
        }

        private int merged(double[][] rows, int at, int[] ramp) {
            int merged = 0;
            for (int c = 0; c < rows.length; c++) {
                ChannelDye channel = channels.get(c);
                int color = (equals(channel) ? ramp : channel.table)[(int) (TOP * rows[c][at] + 0.5)];
                merged = c == 0 ? color : merge.applyAsInt(merged, color);
            }
            return merged;
        }

        @Override
        public TileSource explained(double tolerance) {
            return grid.bounds();
        }

        @Override
        public Dye in(Raster picture, @Nullable ShownChannels others) {
            ShownChannels there = inverse != null ? baked(picture, table, inverse) : others;
            if (there == null) {
                throw new FillException("Its channels are not shown as those of the plane that was clicked.");
            }
            return there.channels.get(channels.indexOf(this));
        }

        @Override
        public String settings() {
            return "dyes=[" + Rgb.text(color()) + "]";
        }
    }
}
