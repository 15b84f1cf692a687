package regionfill.imagej.files;

import ij.measure.Calibration;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;

/** The tags of one page of a TIFF that say who can read it. ImageJ's own decoder hides some, and gives up at others. */
final class TiffPage {
    static final int JPEG = 7;
    static final int WHITE_IS_ZERO = 0;
    static final int PALETTE = 3;

    /** In bytes, by TIFF's number for a type. */
    private static final int[] TYPE_SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int DESCRIPTION = 270;
    private static final int COLOR_MAP = 320;

    /** Of these tags we need every value: the colours, and where the strips and the tiles lie. */
    private static final List<Integer> LISTS = Arrays.asList(COLOR_MAP, 273, 279, 324, 325);

    /** Its place in the file, from 0. */
    final int index;

    final boolean isBigTiff;
    final String description;
    private final Map<Integer, double[]> tags;

    private TiffPage(int index, boolean isBigTiff, String description, Map<Integer, double[]> tags) {
        this.index = index;
        this.isBigTiff = isBigTiff;
        this.description = description;
        this.tags = tags;
    }

    /** There are none if the file is no TIFF. */
    static List<TiffPage> all(File file) {
        try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
            if (in.length() < 16) return new ArrayList<>();
            ByteBuffer head = bytes(in, 0, 16, ByteOrder.BIG_ENDIAN);
            if (head.getShort(0) == 0x4949) head.order(ByteOrder.LITTLE_ENDIAN);
            if (head.getShort(0) != 0x4949 && head.getShort(0) != 0x4d4d) return new ArrayList<>();
            boolean big = head.getShort(2) == 43;
            List<TiffPage> pages = new ArrayList<>();
            Set<Long> seen = new HashSet<>();
            long next = big ? head.getLong(8) : Integer.toUnsignedLong(head.getInt(4));
            while (next != 0 && seen.add(next)) {
                next = read(in, next, big, head.order(), pages);
                // ImageJ finds its own planes from the first page, and beyond 4 GB writes no others.
                if (pages.get(0).isImageJs() && TiffSource.suitsImageJ(pages)) break;
            }
            return pages;
        } catch (EOFException e) {
            throw new FillException("The file is cut short.");
        } catch (IOException e) {
            throw new FillException("It cannot be read: " + e.getMessage() + ".");
        }
    }

    /** Adds a page, and returns where the next begins. */
    private static long read(RandomAccessFile in, long at, boolean big, ByteOrder order, List<TiffPage> pages)
            throws IOException {
        int word = big ? 8 : 4;
        int countSize = big ? 8 : 2;
        int entrySize = 4 + 2 * word;
        long count = whole(bytes(in, at, countSize, order), 0, countSize);
        ByteBuffer entries = bytes(in, at + countSize, count * entrySize + word, order);
        Map<Integer, double[]> tags = new HashMap<>();
        String description = "";
        for (int entry = 0; entry < count * entrySize; entry += entrySize) {
            int tag = (int) whole(entries, entry, 2);
            int type = (int) whole(entries, entry + 2, 2);
            int size = type < TYPE_SIZES.length ? TYPE_SIZES[type] : 0;
            long values = whole(entries, entry + 4, word);
            if (size == 0 || values == 0) continue;
            long start =
                    size * values <= word ? at + countSize + entry + 4 + word : whole(entries, entry + 4 + word, word);
            if (tag == DESCRIPTION && description.isEmpty()) {
                description = new String(bytes(in, start, values, order).array(), StandardCharsets.UTF_8).trim();
            } else if (tag < 340) {
                int wanted = LISTS.contains(tag) ? (int) values : 1;
                ByteBuffer data = bytes(in, start, (long) wanted * size, order);
                tags.put(
                        tag,
                        IntStream.range(0, wanted)
                                .mapToDouble(i -> type == 5
                                        ? (double) whole(data, 8 * i, 4) / whole(data, 8 * i + 4, 4)
                                        : (double) whole(data, size * i, size))
                                .toArray());
            }
        }
        pages.add(new TiffPage(pages.size(), big, description, tags));
        return whole(entries, (int) count * entrySize, word);
    }

    private static ByteBuffer bytes(RandomAccessFile in, long at, long count, ByteOrder order) throws IOException {
        if (at < 0 || count < 0 || count > Math.min(Integer.MAX_VALUE, in.length() - at)) throw new EOFException();
        byte[] bytes = new byte[(int) count];
        in.seek(at);
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(order);
    }

    private static long whole(ByteBuffer data, int at, int size) {
        if (size == 8) return data.getLong(at);
        return size == 4
                ? Integer.toUnsignedLong(data.getInt(at))
                : size == 2 ? data.getShort(at) & 0xffff : data.get(at) & 0xff;
    }

    private int tag(int number, int absent) {
        double[] values = tags.get(number);
        return values == null ? absent : (int) values[0];
    }

    boolean isImageJs() {
        return description.startsWith("ImageJ=");
    }

    boolean isThumbnail() {
        return (tag(254, 0) & 1) != 0;
    }

    int width() {
        return tag(256, 0);
    }

    int height() {
        return tag(257, 0);
    }

    int compression() {
        return tag(259, 1);
    }

    int photometric() {
        return tag(262, 1);
    }

    int samples() {
        return tag(277, 1);
    }

    boolean hasFloatPredictor() {
        return tag(317, 1) == 3;
    }

    /** Where in the file its pixels end. */
    double end() {
        double[] starts = tags.getOrDefault(isTiled() ? 324 : 273, new double[0]);
        double[] lengths = tags.getOrDefault(isTiled() ? 325 : 279, new double[0]);
        return IntStream.range(0, Math.min(starts.length, lengths.length))
                .mapToDouble(i -> starts[i] + lengths[i])
                .max()
                .orElse(0);
    }

    /** That of a tile, or of a strip. */
    int blockWidth() {
        return tag(322, width());
    }

    boolean isTiled() {
        return tags.containsKey(322);
    }

    /** Whether its samples beyond the grey or the colours are transparency. */
    boolean hasAlpha() {
        return tag(338, 0) > 0;
    }

    SampleType type() {
        return new SampleType(tag(258, 1), tag(339, 1) == 2, tag(339, 1) == 3);
    }

    /** Pages of one image agree in this. */
    List<Integer> shape() {
        return Arrays.asList(width(), height(), samples(), tag(258, 1), tag(339, 1));
    }

    /** All the reds, then the greens and the blues, in 16 bits. */
    double[] colorMap() {
        return tags.getOrDefault(COLOR_MAP, new double[0]);
    }

    /** Gives an image the size of this page's pixels, in the unit that is named or else in TIFF's own. */
    void calibrate(Calibration scale, @Nullable String unit) {
        double[] across = tags.get(282);
        if (across == null || !(across[0] > 0) || (unit == null && tag(296, 2) == 1)) return;
        scale.pixelWidth = 1 / across[0];
        scale.pixelHeight = 1 / tags.getOrDefault(283, across)[0];
        scale.setUnit(unit != null ? unit : tag(296, 2) == 3 ? "cm" : "inch");
    }
}
