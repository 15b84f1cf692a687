package regionfill.imagej.files;

import ij.measure.Calibration;
import java.io.File;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import regionfill.control.FillException;

/** Which page of which file holds each plane of one image, and the image's scale. */
final class SeriesLayout {
    final int channels;
    final int slices;
    final Calibration scale = new Calibration();
    private final int size;
    private final SortedMap<Integer, File> files = new TreeMap<>();
    private final Map<Integer, Integer> pages = new HashMap<>();

    SeriesLayout(int channels, int slices, int frames) {
        this.channels = channels;
        this.slices = slices;
        size = channels * slices * frames;
    }

    int size() {
        return size;
    }

    /** The plane counts from 0, in ImageJ's order. */
    void put(int plane, File file, int page) {
        files.put(plane, file);
        pages.put(plane, page);
    }

    boolean beginsIn(File file) {
        return !files.isEmpty() && file.equals(files.get(files.firstKey()));
    }

    /** For each file, the page of each plane that it holds. */
    Map<File, Map<Integer, Integer>> pagesByFile() {
        if (files.size() < size) {
            throw new FillException("It has only " + files.size() + " of its " + size + " planes.");
        }
        Map<File, Map<Integer, Integer>> all = new LinkedHashMap<>();
        files.forEach((plane, file) -> {
            if (!file.isFile()) {
                throw new FillException("Some of its planes are in " + file.getName() + ", which is missing.");
            }
            all.computeIfAbsent(file, any -> new TreeMap<>()).put(plane, Objects.requireNonNull(pages.get(plane)));
        });
        return all;
    }
}
