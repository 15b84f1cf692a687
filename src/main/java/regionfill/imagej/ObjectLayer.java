package regionfill.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import regionfill.control.FillException;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.TileSource;

/** The objects in an image's overlay at one moment, as one frame sees them. Their numbers hold across all frames. */
public final class ObjectLayer {
    /** Steps round the colour circle that keep any number of colours far apart. */
    private static final float GOLDEN_TURN = 0.381966f;

    final Planes planes;
    final List<ObjectRoi> all = new ArrayList<>();
    private final SortedMap<Integer, List<ObjectRoi>> inFrame = new TreeMap<>();
    private final Map<Integer, ObjectRoi> first = new HashMap<>();
    private final Grid grid;
    private int highest;

    public ObjectLayer(Planes planes) {
        this.planes = planes;
        grid = Raster.gridOf(planes.stored());
        Overlay overlay = planes.image.getOverlay();
        for (Roi roi : overlay == null ? new Roi[0] : overlay.toArray()) {
            if (ObjectRoi.isObject(roi)) all.add(new ObjectRoi(roi, planes.image));
        }
        highest = all.stream().mapToInt(object -> object.number).max().orElse(0);
        for (ObjectRoi object : all) {
            if (!object.numbered) object.number = ++highest;
            first.putIfAbsent(object.number, object);
            if (object.isIn(planes.frame)) {
                inFrame.computeIfAbsent(object.number, number -> new ArrayList<>())
                        .add(object);
            }
        }
    }

    /** In all frames. */
    public int count() {
        return first.size();
    }

    public int nextNumber() {
        return highest + 1;
    }

    public Set<Integer> numbers() {
        return Collections.unmodifiableSet(inFrame.keySet());
    }

    /** A number that some frame has; any other is an error that names the key. */
    public int existing(String key, int number) {
        if (first.containsKey(number)) return number;
        throw new FillException(key + "=" + number + " is not allowed: \"" + planes.image.getTitle()
                + "\" has no object of that number.");
    }

    private List<ObjectRoi> parts(int number) {
        return inFrame.getOrDefault(number, Collections.emptyList());
    }

    public BitMask mask(int number) {
        MaskBuilder pixels = new MaskBuilder(grid);
        for (ObjectRoi part : parts(number)) part.addTo(pixels, grid.bounds());
        return pixels.build();
    }

    /** Copies of an object's ROIs in the slice. */
    public List<Roi> outline(int number) {
        return parts(number).stream()
                .filter(part -> part.covers(planes.slice - 1))
                .map(part -> (Roi) part.roi.clone())
                .collect(Collectors.toList());
    }

    /** Copies of the ROIs of all slices and frames, named and unfilled for the ROI Manager. */
    public List<Roi> outlines() {
        return all.stream()
                .sorted(Comparator.<ObjectRoi>comparingInt(object -> object.frame)
                        .thenComparingInt(object -> object.number)
                        .thenComparingInt(object -> object.slice))
                .map(ObjectRoi::forManager)
                .collect(Collectors.toList());
    }

    /** The pixels of all objects but one. Only those near a fill are ever drawn. */
    public TileSource wall(int except) {
        TileSource others = (tileX, tileY, z) -> {
            Box box = new Box(tileX << 6, tileY << 6, z, (tileX << 6) + 63, (tileY << 6) + 63, z)
                    .intersect(grid.bounds());
            MaskBuilder pixels = new MaskBuilder(grid);
            for (ObjectRoi object : all) {
                if (object.number != except
                        && object.isIn(planes.frame)
                        && object.bounds.intersects(box.minX, box.minY, 64, 64)) object.addTo(pixels, box);
            }
            return pixels.build().tile(tileX, tileY, z);
        };
        return others.cached(grid);
    }

    /** The topmost object at a pixel, or 0. */
    public int numberAt(int x, int y, int z) {
        for (int i = all.size() - 1; i >= 0; i--) {
            ObjectRoi object = all.get(i);
            if (!object.isIn(planes.frame) || !object.covers(z) || !object.bounds.contains(x, y)) continue;
            MaskBuilder pixel = new MaskBuilder(grid);
            object.addTo(pixel, new Box(x, y, z, x, y, z));
            if (!pixel.build().isEmpty()) return object.number;
        }
        return 0;
    }

    /** The object's own colour, or the one that a new object of this number gets. */
    public int color(int number) {
        return Stream.concat(
                                parts(number).stream(),
                                Stream.of(first.get(number)).filter(Objects::nonNull))
                        .map(ObjectRoi::color)
                        .filter(Objects::nonNull)
                        .mapToInt(Color::getRGB)
                        .findFirst()
                        .orElse(Color.HSBtoRGB(0.13f + (number - 1) % 4096 * GOLDEN_TURN, 0.8f, 1))
                & 0xffffff;
    }

    /** The clicks that made an object: those inside it, seed first, or those outside. */
    public List<long[]> clicks(int number, boolean inside) {
        String text = parts(number).isEmpty()
                ? null
                : parts(number).get(0).roi.getProperty(inside ? ObjectRoi.INCLUDED_KEY : ObjectRoi.EXCLUDED_KEY);
        if (text == null) return Collections.emptyList();
        BitMask mask = mask(number);
        // A brush, or ImageJ, may have changed the object since.
        return Arrays.stream(text.split(";", 0))
                .filter(point -> point.matches("\\d{1,9} \\d{1,9} \\d{1,9}"))
                .map(point -> Arrays.stream(point.split(" ", 0))
                        .mapToLong(Long::parseLong)
                        .toArray())
                .filter(at -> grid.contains(at[0], at[1], at[2])
                        && mask.contains((int) at[0], (int) at[1], (int) at[2]) == inside)
                .collect(Collectors.toList());
    }

    /** Leaves the rest of the overlay. It is no undo step. */
    public static void removeAll(ImagePlus image) {
        Overlay rest = new Overlay();
        for (Roi roi :
                image.getOverlay() == null ? new Roi[0] : image.getOverlay().toArray()) {
            if (!ObjectRoi.isObject(roi)) {
                rest.add(roi);
            }
        }
        image.setOverlay(rest.size() == 0 ? null : rest);
    }
}
