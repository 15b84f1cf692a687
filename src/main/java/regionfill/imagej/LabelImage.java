package regionfill.imagej;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.pixels.Numbers;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;

/** Reads an image with one number an object. */
public final class LabelImage {
    private LabelImage() {}

    /** By number. A single plane of labels goes to the target's slice. */
    public static SortedMap<Integer, BitMask> read(Companion labels, Planes target, Monitor monitor) {
        String title = "\"" + labels.planes.image.getTitle() + "\"";
        if (labels.planes.format.rgb) throw new FillException(title + " is RGB, and a label image holds numbers.");
        Raster pixels = Raster.of(labels.stored());
        Grid grid = pixels.grid;
        boolean onePlane = labels.planes.size()[2] == 1;
        Map<Integer, MaskBuilder> builders = new HashMap<>();
        double[] row = new double[grid.width];
        for (int z = onePlane ? target.slice - 1 : 0; z < (onePlane ? target.slice : grid.depth); z++) {
            if (monitor.isCanceled()) throw new CancellationException();
            for (int y = 0; y < grid.height; y++) {
                pixels.read(0, y, z, grid.width, row, 0);
                for (int x = 0, end = 1; x < grid.width; x = end++) {
                    while (end < grid.width && row[end] == row[x]) end++;
                    double number = row[x] - labels.planes.offset();
                    if (number == 0 || Double.isNaN(number)) continue;
                    if (number < 0 || number != (int) number || number == Integer.MAX_VALUE) {
                        throw new FillException(title + " holds " + Numbers.text(number) + " at x=" + x + " y=" + y
                                + ", but labels are whole numbers from 1.");
                    }
                    builders.computeIfAbsent((int) number, any -> new MaskBuilder(grid))
                            .addRun(x, y, z, end - x);
                }
            }
        }
        SortedMap<Integer, BitMask> masks = new TreeMap<>();
        builders.forEach((number, builder) -> masks.put(number, builder.build()));
        return masks;
    }
}
