package regionfill.imagej.color;

import ij.plugin.LutLoader;
import ij.process.LUT;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import regionfill.color.Palette;
import regionfill.color.Rgb;
import regionfill.control.FillException;
import regionfill.dye.ShownChannels;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Field;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Raster;
import regionfill.pixels.Remembered;
import regionfill.pixels.Statistics;
import regionfill.region.Grid;
import regionfill.segment.Picture;

/** The levels behind a picture's colours: its channels, or the one channel that a LUT has been baked into. */
public final class ChannelLevels {
    /** In levels: how far a colour may lie from a LUT's entry, and still be that entry. */
    private static final int NEAR = 12;

    /** The share of a picture that must fit a LUT. The rest may be labels, or recoloured already. */
    private static final double MOSTLY = 0.7;

    /** A picture that uses no more than the start of Fire is simply blue. */
    private static final int FIRST_BEND = 80;

    private static final double PALE = 0.3;

    private ChannelLevels() {}

    /**
     * Null if the colours are all that is known, or if the picture is a plain grey one.
     *
     * @param ownChannel whether the user has named the channel of the planes, so that a click means that one
     */
    public static @Nullable ShownChannels of(Planes planes, Raster displayed, long seed, boolean ownChannel) {
        if (planes.format.rgb || (planes.hasPalette() && !Ramps.holdsMeasurements(planes))) {
            int[] known = Ramps.original(planes.image);
            return known != null
                    ? baked(known, 0, displayed, seed)
                    : baked(Luts.entries(LutLoader.getLut("fire")), FIRST_BEND, displayed, seed);
        }
        Display display = new Display(planes);
        ShownChannels channels = new ShownChannels(displayed.grid, display::merged);
        int primaries = 0;
        boolean colored = display.shown.size() > 1;
        for (Map.Entry<Integer, LUT> channel : display.shown.entrySet()) {
            int[] table = Luts.entries(channel.getValue());
            colored |= !Arrays.stream(table).allMatch(Rgb::isGrey);
            Field shares = shares(planes.in(channel.getKey(), planes.slice, planes.frame), channel.getValue());
            channels.add(shares, table);
            if (ownChannel && channel.getKey() == planes.channel) channels.chooseLast();
            boolean primary = table[table.length - 1] == 0xff0000 >> 8 * (channel.getKey() - 1);
            primaries += primary && display.shown.size() == 3 && isPale(shares, displayed.grid, seed) ? 1 : 0;
        }
        if (ownChannel && !display.shown.containsKey(planes.channel)) {
            throw new FillException("Channel " + planes.channel + " is hidden, so it cannot be recoloured.");
        }
        return colored && (ownChannel || primaries < 3) ? channels : null;
    }

    /** A stained section that was opened as red, green and blue is pale in all three, and those are no dyes. */
    private static boolean isPale(Field shares, Grid grid, long seed) {
        return Statistics.median(Picture.grey(grid, shares).sample(grid.bounds().plane(grid.z(seed)))) > PALE;
    }

    private static Field shares(Planes channel, LUT shown) {
        Raster stored = Raster.of(channel.stored());
        // ImageJ takes a range of 0 to 0 as an order to measure one.
        double[] range = shown.min == 0 && shown.max == 0 && channel.format.max > 255
                ? channel.extremes()
                : new double[] {shown.min, shown.max};
        LUT lut = new LUT(shown, range[0], range[1]);
        if (!channel.format.integer) {
            return (x, y, z, length, out, at) -> {
                stored.read(x, y, z, length, out, at);
                for (int i = at; i < at + length; i++) {
                    double share = (out[i] - lut.min) / (lut.max - lut.min);
                    out[i] = share > 0 ? Math.min(1, share) : 0;
                }
            };
        }
        int[] entries = Display.entries(channel.image.getBitDepth(), lut);
        return (x, y, z, length, out, at) -> {
            stored.read(x, y, z, length, out, at);
            for (int i = at; i < at + length; i++) out[i] = entries[(int) out[i]] / 255.0;
        };
    }

    private static @Nullable ShownChannels baked(int[] table, int fewestShades, Raster displayed, long seed) {
        DoubleUnaryOperator share = new Remembered(color -> {
            int entry = Palette.nearest(table, (int) color);
            return Rgb.difference(table[entry], (int) color) <= NEAR ? entry / 255.0 : ShownChannels.FOREIGN;
        });
        Field shares = displayed.map(share);
        Grid grid = displayed.grid;
        if (FloatPatch.of(shares, grid.around(seed, 2)).quantile(0.25) < 0) return null;
        double[] sample = Picture.grey(grid, shares).sample(grid.bounds().plane(grid.z(seed)));
        long bright =
                Arrays.stream(sample).filter(part -> 255 * part > fewestShades).count();
        long foreign = Arrays.stream(sample).filter(part -> part < 0).count();
        long shades = Arrays.stream(sample).distinct().count();
        if (shades <= fewestShades || bright == 0 || foreign > (1 - MOSTLY) * sample.length) return null;
        return ShownChannels.baked(displayed, table, share);
    }
}
