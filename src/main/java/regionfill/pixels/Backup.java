package regionfill.pixels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import regionfill.region.SpareTiles;
import regionfill.region.Strip;
import regionfill.region.Tiles;

/** Copies of some of an image's pixels, at the size that they have in it. It does not keep the image alive. */
public final class Backup {
    private final @Nullable Storage storage;
    private final List<Strip> strips = new ArrayList<>();

    /** For each strip, its pixels in the order of its runs; or the one Double that they all hold. */
    private final List<Object> saved = new ArrayList<>();

    private long bytes;

    public Backup(Raster image) {
        storage = image.storage();
    }

    public static Backup of(Raster image, List<Strip> strips) {
        Backup backup = new Backup(image);
        for (Strip strip : strips) backup.add(image, strip);
        return backup;
    }

    public void add(Raster image, Strip strip) {
        double first = anyOf(image, strip);
        // A range cannot tell the two zeros of a float apart.
        boolean exact = Double.isFinite(first) && (image.format.integer || first != 0);
        if (image.isDirect() && exact && without(image, strip, first).size() == 0) {
            keep(strip, first, 1);
            return;
        }
        Cursor copy = open(strip);
        strip.forEachRun((x, y, z, length) -> {
            image.read(x, y, z, length, copy.row, 0);
            copy.put(length);
        });
        keep(strip, copy.array, copy.at);
    }

    private Cursor open(Strip strip) {
        return new Cursor(storage == null ? new double[strip.size()] : storage.allocate(strip.size()), strip);
    }

    /** The value of any one pixel of a strip, or NaN if it has none. */
    private static double anyOf(Raster image, Strip strip) {
        double[] value = {Double.NaN};
        for (int i = 0; i < strip.tiles.length * Tiles.SIZE; i++) {
            long word = strip.tiles[i >> 6][i & 63];
            if (word == 0) continue;
            image.read(
                    strip.x + (i & -Tiles.SIZE) + Long.numberOfTrailingZeros(word),
                    strip.y + (i & 63),
                    strip.z,
                    1,
                    value,
                    0);
            break;
        }
        return value[0];
    }

    /** The part of a strip that does not hold a value. */
    private static Strip without(Raster image, Strip strip, double value) {
        long[][] tiles = image.select(Range.around(image.format, value, 0))
                .tiles(strip.x >> 6, strip.y >> 6, strip.z, strip.tiles.length, SpareTiles.NONE);
        Arrays.setAll(tiles, i -> Tiles.minus(strip.tiles[i], tiles[i]));
        return new Strip(strip.x, strip.y, strip.z, tiles);
    }

    private void keep(Strip strip, Object pixels, int count) {
        saved.add(pixels);
        strips.add(strip);
        bytes += (long) count * (storage == null ? Double.BYTES : storage.bytes);
        for (long[] tile : strip.tiles) bytes += tile == Tiles.FULL || tile == Tiles.EMPTY ? 8 : 8 * Tiles.SIZE;
    }

    public List<Strip> strips() {
        return strips;
    }

    /** The memory that the copies and their mask take. */
    public long bytes() {
        return bytes;
    }

    public void restore(Raster image) {
        for (int i = 0; i < strips.size(); i++) {
            if (saved.get(i) instanceof Double) {
                image.fill(strips.get(i), (Double) saved.get(i));
                continue;
            }
            Cursor copy = new Cursor(saved.get(i), strips.get(i));
            strips.get(i).forEachRun((x, y, z, length) -> image.write(x, y, z, length, copy.take(length)));
        }
    }

    /** Whether the image holds exactly the saved pixels. */
    public boolean isIn(Raster image) {
        return changedIn(image).strips.isEmpty();
    }

    /** The saved pixels that the image no longer holds. */
    public Backup changedIn(Raster image) {
        Backup changed = new Backup(image);
        for (int i = 0; i < strips.size(); i++) {
            Strip whole = strips.get(i);
            if (saved.get(i) instanceof Double) {
                Strip other = without(image, whole, (Double) saved.get(i));
                if (other.size() > 0) changed.keep(other, saved.get(i), 1);
                continue;
            }
            Strip part = differing(image, whole, new Cursor(saved.get(i), whole));
            if (part.size() == 0) continue;
            Cursor from = new Cursor(saved.get(i), whole);
            Cursor to = open(part);
            whole.forEachRun((x, y, z, length) -> {
                double[] old = from.take(length);
                int kept = 0;
                for (int k = 0; k < length; k++) {
                    if ((part.tiles[(x + k - part.x) >> 6][y & 63] >>> (x + k) & 1) != 0) to.row[kept++] = old[k];
                }
                to.put(kept);
            });
            changed.keep(part, to.array, to.at);
        }
        return changed;
    }

    private static Strip differing(Raster image, Strip strip, Cursor copy) {
        long[][] tiles = new long[strip.tiles.length][Tiles.SIZE];
        double[] now = new double[copy.row.length];
        strip.forEachRun((x, y, z, length) -> {
            double[] old = copy.take(length);
            image.read(x, y, z, length, now, 0);
            for (int k = 0; k < length; k++) {
                if (Double.compare(now[k], old[k]) != 0) tiles[(x + k - strip.x) >> 6][y & 63] |= 1L << (x + k);
            }
        });
        Arrays.setAll(tiles, i -> Tiles.shared(tiles[i]));
        return new Strip(strip.x, strip.y, strip.z, tiles);
    }

    /** Moves runs between a strip's copy and a row of numbers. */
    private final class Cursor {
        final Object array;
        final double[] row;
        int at;

        Cursor(Object array, Strip strip) {
            this.array = array;
            row = new double[strip.tiles.length * Tiles.SIZE];
        }

        void put(int length) {
            if (storage == null) {
                System.arraycopy(row, 0, array, at, length);
            } else {
                storage.write(array, at, length, row);
            }
            at += length;
        }

        double[] take(int length) {
            if (storage == null) {
                System.arraycopy(array, at, row, 0, length);
            } else {
                storage.read(array, at, length, row, 0);
            }
            at += length;
            return row;
        }
    }
}
