package regionfill.imagej.color;

import ij.process.LUT;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import regionfill.color.Palette;
import regionfill.color.Rgb;
import regionfill.control.Monitor;
import regionfill.imagej.planes.Planes;
import regionfill.paint.Painter;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Neighborhood;
import regionfill.region.Strip;

/** Brings a fill that was painted in RGB back into an 8-bit image, without changing the look of any other pixel. */
final class PaletteFit {
    private final Planes planes;
    private final Raster indices;
    private final Raster painted;
    private final BitMask mask;
    private final int[] table;

    /** The entry of the table that each index shows, which under a narrowed display range is not its own. */
    private final int[] entryOf;

    private final Map<Integer, long[]> wanted = new HashMap<>();
    private final long[] replaced = new long[Luts.SIZE];
    private final Map<Integer, Integer> indexOf = new HashMap<>();
    private final int[] shownBefore;
    private int worstError;

    PaletteFit(Planes planes, Raster painted, BitMask mask, boolean extend) {
        this.planes = planes;
        this.painted = painted;
        this.mask = mask;
        indices = Raster.of(planes.stored());
        LUT lut = planes.image.getProcessor().getLut();
        table = Luts.entries(lut);
        byte[] ramp = new byte[Luts.SIZE];
        for (int i = 0; i < ramp.length; i++) ramp[i] = (byte) i;
        entryOf = Arrays.stream(Display.colors(Luts.SIZE, 1, ramp, new LUT(Luts.model(Luts.greys()), lut.min, lut.max)))
                .map(Rgb::blue)
                .toArray();
        shownBefore = shown();
        countChanges();
        if (extend) extendTable();
        int[] shown = shown();
        for (int color : wanted.keySet()) {
            int index = Palette.nearest(shown, color);
            indexOf.put(color, index);
            worstError = Math.max(worstError, Rgb.difference(shown[index], color));
        }
    }

    private int[] shown() {
        return Arrays.stream(entryOf).map(entry -> table[entry]).toArray();
    }

    private void countChanges() {
        double[] old = new double[Strip.MOST_PIXELS];
        double[] colors = new double[Strip.MOST_PIXELS];
        mask.forEachRun((x, y, z, length) -> {
            indices.read(x, y, z, length, old, 0);
            painted.read(x, y, z, length, colors, 0);
            for (int i = 0; i < length; i++) {
                if (colors[i] == shownBefore[(int) old[i]]) continue;
                replaced[(int) old[i]]++;
                wanted.computeIfAbsent((int) colors[i], color -> new long[1])[0]++;
            }
        });
    }

    private void extendTable() {
        Set<Integer> missing = new HashSet<>(wanted.keySet());
        boolean[] needed = new boolean[Luts.SIZE];
        for (int entry : entryOf) needed[entry] |= missing.remove(table[entry]);
        if (missing.isEmpty()) return;
        long[] uses = countUses();
        boolean[] used = new boolean[Luts.SIZE];
        for (int index = 0; index < Luts.SIZE; index++) {
            used[entryOf[index]] |= uses[index] > 0;
            needed[entryOf[index]] |= uses[index] > replaced[index];
        }
        // Entries that were never used go first, then those that only the replaced pixels used.
        int[] free = Arrays.stream(entryOf)
                .distinct()
                .filter(entry -> !needed[entry])
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(entry -> used[entry])
                        .thenComparing(Comparator.reverseOrder()))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] fixed = Arrays.stream(entryOf)
                .distinct()
                .filter(entry -> needed[entry])
                .map(entry -> table[entry])
                .toArray();
        int[] commonestFirst = wanted.entrySet().stream()
                .sorted(Comparator.<Map.Entry<Integer, long[]>>comparingLong(color -> -color.getValue()[0])
                        .thenComparing(Map.Entry::getKey))
                .mapToInt(Map.Entry::getKey)
                .toArray();
        int[] added = Palette.extend(fixed, commonestFirst, free.length);
        for (int i = 0; i < added.length; i++) table[free[i]] = added[i];
    }

    /** Over every plane, since they all share the table. */
    private long[] countUses() {
        long[] uses = new long[Luts.SIZE];
        for (int index = 1; index <= planes.image.getStackSize(); index++) {
            for (byte pixel : (byte[]) planes.pixelsAt(index)) uses[pixel & 255]++;
        }
        return uses;
    }

    /** The largest difference in a channel between a colour that was wanted and the one that it got. */
    int worstError() {
        return worstError;
    }

    void write(Monitor monitor) {
        double[] colors = new double[Strip.MOST_PIXELS];
        Domain domain = new Domain(mask.grid, Neighborhood.FOUR, mask, monitor);
        new Painter(domain, indices, mask).paintGuarded((x, y, z, length, pixels) -> {
            painted.read(x, y, z, length, colors, 0);
            for (int i = 0; i < length; i++) {
                if (colors[i] != shownBefore[(int) pixels[i]]) {
                    pixels[i] = Objects.requireNonNull(indexOf.get((int) colors[i]));
                }
            }
        });
        if (!Arrays.equals(table, Luts.of(planes.image))) Luts.set(planes.image, table);
    }
}
