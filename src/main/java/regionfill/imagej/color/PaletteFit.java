package regionfill.imagej.color;

import ij.process.LUT;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import regionfill.color.EntryMerging;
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

/**
 * Brings a fill that was painted in RGB back into an 8-bit image, without changing the look of any other pixel. If the
 * table is full and it may make room, other pixels change by a few levels at most.
 */
final class PaletteFit {
    private static final int SEVERAL = -1;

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

    /** By index, the one colour that its painted pixels take. */
    private final int[] becomes = new int[Luts.SIZE];

    private boolean onlyTable;

    /** By index, the one that pixels outside the paint take. */
    private final int[] moved = IntStream.range(0, Luts.SIZE).toArray();

    PaletteFit(Planes planes, Raster painted, BitMask mask, boolean extend, boolean makesRoom) {
        this.planes = planes;
        this.painted = painted;
        this.mask = mask;
        indices = Raster.of(planes.stored());
        LUT lut = planes.image.getProcessor().getLut();
        table = Luts.entries(lut);
        entryOf = Display.entries(8, lut);
        shownBefore = shown();
        countChanges();
        if (makesRoom && recolorsEntries()) return;
        if (extend) extendTable(makesRoom);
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
                int index = (int) old[i];
                becomes[index] = replaced[index] == 0 || becomes[index] == colors[i] ? (int) colors[i] : SEVERAL;
                replaced[index]++;
                wanted.computeIfAbsent((int) colors[i], color -> new long[1])[0]++;
            }
        });
    }

    /** If all the pixels of each entry change alike, as when a whole dye does, only the table changes and the numbers stay. */
    private boolean recolorsEntries() {
        long[] uses = countUses();
        int[] entries = table.clone();
        for (int index = 0; index < Luts.SIZE; index++) {
            if (replaced[index] == 0) continue;
            if (replaced[index] < uses[index] || becomes[index] == SEVERAL) return false;
            entries[entryOf[index]] = becomes[index];
        }
        onlyTable = IntStream.range(0, Luts.SIZE)
                .allMatch(index -> uses[index] == 0
                        || entries[entryOf[index]] == (replaced[index] > 0 ? becomes[index] : shownBefore[index]));
        if (onlyTable) System.arraycopy(entries, 0, table, 0, Luts.SIZE);
        return onlyTable;
    }

    private void extendTable(boolean makesRoom) {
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
        int[] commonestFirst = wanted.entrySet().stream()
                .sorted(Comparator.<Map.Entry<Integer, long[]>>comparingLong(color -> -color.getValue()[0])
                        .thenComparing(Map.Entry::getKey))
                .mapToInt(Map.Entry::getKey)
                .toArray();
        long[] left = new long[Luts.SIZE];
        for (int index = 0; index < Luts.SIZE; index++) left[entryOf[index]] += uses[index] - replaced[index];
        EntryMerging merging = new EntryMerging(table, left, needed);
        int[] best = extended(merging, used, commonestFirst);
        if (makesRoom && worstMiss(best) > EntryMerging.UNSEEN) {
            double least = error(best);
            for (int freed = 1; freed <= Luts.SIZE / 2; freed++) {
                boolean more = merging.freeOne();
                // Fitting is slow, so it is tried each time that the room has grown by half or so.
                if (more && Integer.bitCount(freed) > 1 && Integer.bitCount(freed / 3) + freed % 3 > 1) continue;
                int[] trial = extended(merging, used, commonestFirst);
                if (error(trial) + merging.error() < least) {
                    least = error(trial) + merging.error();
                    best = trial;
                    Arrays.setAll(moved, index -> indexShowing(merging.target[entryOf[index]], index));
                }
                if (!more || merging.error() > least) break;
            }
        }
        System.arraycopy(best, 0, table, 0, Luts.SIZE);
    }

    private int indexShowing(int entry, int preferred) {
        return entryOf[preferred] == entry
                ? preferred
                : IntStream.range(0, Luts.SIZE)
                        .filter(index -> entryOf[index] == entry)
                        .min()
                        .orElse(preferred);
    }

    /** The table with new colours in its free entries. Those that were never used go first. */
    private int[] extended(EntryMerging merging, boolean[] used, int[] commonestFirst) {
        int[] free = Arrays.stream(entryOf)
                .distinct()
                .filter(entry -> !merging.isKept(entry))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(entry -> used[entry])
                        .thenComparing(Comparator.reverseOrder()))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] fixed = Arrays.stream(entryOf)
                .distinct()
                .filter(merging::isKept)
                .map(entry -> table[entry])
                .toArray();
        int[] added = Palette.extend(fixed, commonestFirst, free.length);
        int[] extended = table.clone();
        for (int i = 0; i < added.length; i++) extended[free[i]] = added[i];
        return extended;
    }

    private int worstMiss(int[] entries) {
        return wanted.keySet().stream()
                .mapToInt(color -> Rgb.difference(entries[Palette.nearest(entries, color)], color))
                .max()
                .orElse(0);
    }

    /** Squared, over all painted pixels. */
    private double error(int[] entries) {
        return wanted.entrySet().stream()
                .mapToDouble(color -> (double) color.getValue()[0]
                        * Palette.distance(entries[Palette.nearest(entries, color.getKey())], color.getKey()))
                .sum();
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

    /** The most levels by which a pixel outside the paint changes its look. */
    int worstMove() {
        int[] shown = shown();
        return IntStream.range(0, Luts.SIZE)
                .filter(index -> moved[index] != index)
                .map(index -> Rgb.difference(shown[moved[index]], shownBefore[index]))
                .max()
                .orElse(0);
    }

    private boolean movesOthers() {
        return IntStream.range(0, Luts.SIZE).anyMatch(index -> moved[index] != index);
    }

    void write(Monitor monitor) {
        BitMask changed = onlyTable ? BitMask.of(mask.grid) : mask;
        if (movesOthers()) {
            changed = mask.and(painted.combine(indices, (color, index) -> color - shownBefore[(int) index])
                    .where(mask.grid, change -> change != 0));
            for (int index = 1; index <= planes.image.getStackSize(); index++) {
                byte[] pixels = (byte[]) planes.pixelsAt(index);
                for (int i = 0; i < pixels.length; i++) pixels[i] = (byte) moved[pixels[i] & 255];
            }
        }
        boolean all = movesOthers();
        double[] colors = new double[Strip.MOST_PIXELS];
        Domain domain = new Domain(mask.grid, Neighborhood.FOUR, mask, monitor);
        new Painter(domain, indices, changed).paintGuarded((x, y, z, length, pixels) -> {
            painted.read(x, y, z, length, colors, 0);
            for (int i = 0; i < length; i++) {
                if (all || colors[i] != shownBefore[(int) pixels[i]]) {
                    pixels[i] = Objects.requireNonNull(indexOf.get((int) colors[i]));
                }
            }
        });
        if (!Arrays.equals(table, Luts.of(planes.image))) Luts.set(planes.image, table);
    }
}
