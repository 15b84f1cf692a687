package regionfill.imagej.planes;

import ij.ImagePlus;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.objects.Labels;
import regionfill.pixels.Numbers;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.Monitors;

/** Reads an image with one number an object. */
public final class LabelImage {
    private final ImagePlus labels;
    private final Planes target;
    private final Grid grid;

    private LabelImage(ImagePlus labels, Planes target) {
        this.labels = labels;
        this.target = target;
        grid = target.grid();
    }

    /** A single plane goes to the target's plane, and a single frame to its frame. A plain stack's planes may be either slices or frames. */
    public static Labels read(ImagePlus labels, Planes target, Monitor monitor) {
        return new LabelImage(labels, target).read(monitor);
    }

    private Labels read(Monitor monitor) {
        ImagePlus own = target.image;
        int slices = labels.getNSlices();
        int frames = labels.getNFrames();
        boolean fits = (slices == 1 || slices == own.getNSlices()) && (frames == 1 || frames == own.getNFrames());
        boolean swapped =
                !fits && Math.min(slices, frames) == 1 && slices == own.getNFrames() && frames == own.getNSlices();
        if (labels.getWidth() != own.getWidth() || labels.getHeight() != own.getHeight() || !(fits || swapped)) {
            throw new FillException("The label image \"" + labels.getTitle() + "\" is " + shape(labels) + ", but \""
                    + own.getTitle() + "\" is " + shape(own)
                    + ": they must match, and Image > Properties says which planes are slices and which are frames.");
        }
        if (labels.getBitDepth() == 24) {
            throw new FillException("\"" + labels.getTitle() + "\" is RGB, and a label image holds numbers.");
        }
        Integer channel = labels.getNChannels() == own.getNChannels() ? Integer.valueOf(target.channel) : null;
        SortedMap<Integer, Map<Integer, MaskBuilder>> builders = new TreeMap<>();
        for (int plane = 0; plane < slices * frames; plane++) {
            Monitors.report(monitor, plane, (long) slices * frames);
            int slice = plane % slices;
            int frame = plane / slices;
            int z = swapped ? frame : slices == 1 ? target.slice - 1 : slice;
            int time = swapped ? slice + 1 : frames == 1 ? target.frame : frame + 1;
            readPlane(
                    new Planes(labels, channel, slice + 1, frame + 1),
                    z,
                    builders.computeIfAbsent(time, any -> new HashMap<>()));
        }
        SortedMap<Integer, SortedMap<Integer, BitMask>> masks = new TreeMap<>();
        builders.forEach((frame, inFrame) -> {
            SortedMap<Integer, BitMask> built = new TreeMap<>();
            inFrame.forEach((number, builder) -> built.put(number, builder.build()));
            masks.put(frame, built);
        });
        return new Labels(grid, masks);
    }

    private static String shape(ImagePlus image) {
        return image.getWidth() + " x " + image.getHeight() + " with " + Words.count(image.getNSlices(), "slice")
                + " and " + Words.count(image.getNFrames(), "frame");
    }

    private void readPlane(Planes source, int z, Map<Integer, MaskBuilder> builders) {
        Raster pixels = Raster.of(source.stored());
        double[] row = new double[grid.width];
        int offset = source.offset();
        for (int y = 0; y < grid.height; y++) {
            pixels.read(0, y, source.slice - 1, grid.width, row, 0);
            for (int x = 0, end = 1; x < grid.width; x = end++) {
                while (end < grid.width && row[end] == row[x]) end++;
                double number = row[x] - offset;
                if (number == 0 || Double.isNaN(number)) continue;
                if (number < 0 || number != (int) number || number == Integer.MAX_VALUE) {
                    throw new FillException(
                            "\"" + labels.getTitle() + "\" holds " + Numbers.text(number) + " at x=" + x + " y=" + y
                                    + ", but labels are whole numbers from 1: scale a label image with no interpolation.");
                }
                builders.computeIfAbsent((int) number, any -> new MaskBuilder(grid))
                        .addRun(x, y, z, end - x);
            }
        }
    }
}
