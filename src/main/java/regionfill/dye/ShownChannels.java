package regionfill.dye;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.paint.Brush;
import regionfill.pixels.Field;
import regionfill.pixels.Format;
import regionfill.pixels.Raster;
import regionfill.region.Grid;
import regionfill.region.Strip;
import regionfill.region.TileSource;

/** The channels that a picture is merged from. Each is a dye whose amounts are known, so nothing needs unmixing. */
public final class ShownChannels {
    /** The share of a pixel that the LUT did not make, and that is left alone. */
    public static final double FOREIGN = -1;

    private static final int TOP = 255;

    /** How near a given dye's colour must be to a channel's, in levels, to name it. */
    private static final int SAME_COLOR = 8;

    private final Grid grid;
    private final IntBinaryOperator merge;
    private final List<ChannelDye> channels = new ArrayList<>();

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

    /** For a plane in which a baked LUT was not recognised. */
    private ShownChannels none(Raster picture) {
        ShownChannels none = new ShownChannels(grid, merge);
        for (ChannelDye channel : channels) none.add(picture.map(color -> FOREIGN), channel.table);
        return none;
    }

    List<Dye> dyes() {
        return new ArrayList<>(channels);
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

        /** The first and last entries of a LUT may only mark clipping, as HiLo's do. */
        private final boolean onWhite;

        ChannelDye(Field shares, int[] table) {
            this.shares = shares;
            this.table = table;
            onWhite = Rgb.smallest(table[1]) > TOP / 2;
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
            return Rgb.difference(table[TOP], table[TOP - 1]) > SAME_COLOR ? table[TOP - 1] : table[TOP];
        }

        @Override
        public double strength() {
            return Rgb.difference(color(), onWhite ? 0xffffff : 0) / 255.0;
        }

        @Override
        public Supplier<Brush> exchange(int color, ColorChange change) {
            int top = onWhite && change == ColorChange.TINT ? color : change.ofLight(color(), color);
            int[] ramp = IntStream.rangeClosed(0, TOP)
                    .map(entry -> (int) Format.RGB.blend(onWhite ? 0xffffff : 0, top, (double) entry / TOP))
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
            return (others == null ? none(picture) : others).channels.get(channels.indexOf(this));
        }

        @Override
        public String settings() {
            return "dyes=[" + Rgb.text(color()) + "]";
        }
    }
}
