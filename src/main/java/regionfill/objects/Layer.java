package regionfill.objects;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Grid;
import regionfill.region.Hashes;
import regionfill.region.TileSource;
import regionfill.region.Tiles;

/** A named set of objects with numbers of its own, in all frames. It never changes, and is safe for any thread. */
public final class Layer {
    public static final String USUAL_NAME = "Objects";

    /** The record of the pixels that were made up. It is read only by name, and no edit changes it. */
    public static final String INPAINTED = "Inpainted";

    public final String name;
    public final Grid grid;
    public final List<Rejection> rejections;

    /** By frame, and then number. */
    private final NavigableMap<Long, ImageObject> objects;

    private final Map<Integer, FrameIndex> indexes = new ConcurrentHashMap<>();

    public Layer(String name, Grid grid) {
        this(name, grid, new TreeMap<>(), Collections.emptyList());
    }

    private Layer(String name, Grid grid, NavigableMap<Long, ImageObject> objects, List<Rejection> rejections) {
        this.name = name;
        this.grid = grid;
        this.objects = objects;
        this.rejections = rejections;
    }

    private static long key(int frame, int number) {
        return (long) frame << 32 | number;
    }

    /** By frame, and then number. */
    public Collection<ImageObject> all() {
        return Collections.unmodifiableCollection(objects.values());
    }

    public List<ImageObject> in(int frame) {
        return new ArrayList<>(objects.subMap(key(frame, 0), key(frame + 1, 0)).values());
    }

    public @Nullable ImageObject get(int frame, int number) {
        return objects.get(key(frame, number));
    }

    /** The object of a number in a frame, or else in the first that has it. */
    public @Nullable ImageObject nearest(int frame, int number) {
        ImageObject own = get(frame, number);
        for (Long key = objects.ceilingKey(0L);
                own == null && key != null;
                key = objects.ceilingKey(key((int) (key >> 32) + 1, 0))) {
            own = get((int) (key >> 32), number);
        }
        return own;
    }

    /** An object's pixels in a frame; none if it is not there. */
    public BitMask mask(int frame, int number) {
        ImageObject object = get(frame, number);
        return object == null ? BitMask.of(grid) : object.mask();
    }

    public boolean isEmpty() {
        return objects.isEmpty();
    }

    /** Each number counts once, in however many frames. */
    public int count() {
        return isEmpty() || objects.firstKey() >> 32 == objects.lastKey() >> 32
                ? objects.size()
                : (int) all().stream()
                        .mapToInt(object -> object.number)
                        .distinct()
                        .count();
    }

    public int nextNumber() {
        return all().stream().mapToInt(object -> object.number).max().orElse(0) + 1;
    }

    /** A number that some frame has; any other is an error that names the key. */
    public int existing(String key, int number) {
        if (number > 0 && nearest(1, number) != null) return number;
        throw new FillException(
                key + "=" + number + " is not allowed: the layer \"" + name + "\" has no object of that number.");
    }

    /** Whether any object spans slices, so that sizes are volumes. */
    public boolean hasVolumes() {
        return all().stream()
                .anyMatch(object -> object.footprint.bounds().depth() > 1
                        && object.mask().bounds().depth() > 1);
    }

    public SortedSet<String> classes() {
        return all().stream()
                .filter(object -> !object.category.isNone())
                .map(object -> object.category.name)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A class that some object has; any other is an error that lists those. */
    public String existingClass(String wanted) {
        if (classes().contains(wanted)) return wanted;
        throw new FillException("The layer \"" + name + "\" has no class \"" + wanted + "\": "
                + ObjectSet.listed("its classes", classes()) + ".");
    }

    /** The class's colour, or the one that it would get. */
    public int colorOfClass(String wanted) {
        return Statistics.commonest(all().stream()
                        .filter(object -> object.category.name.equals(wanted))
                        .map(object -> object.color))
                .orElseGet(() -> Colors.ofNewClass(
                        wanted,
                        all().stream()
                                .filter(object -> !object.category.isNone())
                                .map(object -> object.color)
                                .collect(Collectors.toSet())));
    }

    /** The object's own colour, or the one that a new object of this number gets. */
    public int color(int frame, int number) {
        ImageObject object = nearest(frame, number);
        return object != null ? object.color : Colors.ofNumber(number);
    }

    /** Those that most of its objects were picked in. */
    public Channels channels() {
        return Statistics.commonest(
                        all().stream().map(object -> object.provenance.channels).filter(Channels::isKnown))
                .orElse(Channels.UNKNOWN);
    }

    /** The objects of a frame that may have pixels in a box. */
    public Stream<ImageObject> near(int frame, Box box) {
        return indexes.computeIfAbsent(frame, any -> FrameIndex.of(in(frame)))
                .near(box)
                .filter(object -> object.equals(get(frame, object.number)));
    }

    /** The highest number of the objects at a pixel, or 0. */
    public int numberAt(int frame, int x, int y, int z) {
        return near(frame, new Box(x, y, z, x, y, z))
                .filter(object -> object.mask().contains(x, y, z))
                .mapToInt(object -> object.number)
                .max()
                .orElse(0);
    }

    /** The pixels of a frame's objects, but for some numbers. Only those near a fill are ever drawn. */
    public TileSource wall(int frame, Set<Integer> except) {
        TileSource others = (x, y, z) -> near(frame, new Box(x << 6, y << 6, z, (x << 6) + 63, (y << 6) + 63, z))
                .filter(object -> !except.contains(object.number))
                .map(object -> object.mask().tile(x, y, z))
                .reduce(Tiles.EMPTY, Tiles::or);
        return others.cached(grid);
    }

    /** Each takes the place of the object of its number and frame. One that is given no pixel only removes that. */
    public Layer with(Collection<ImageObject> changed) {
        if (changed.isEmpty()) return this;
        NavigableMap<Long, ImageObject> copy = new TreeMap<>(objects);
        for (ImageObject object : changed) {
            if (object.footprint.isNothing()) copy.remove(key(object.frame, object.number));
            else copy.put(key(object.frame, object.number), object);
        }
        return next(copy, rejections, changed);
    }

    private Layer next(NavigableMap<Long, ImageObject> all, List<Rejection> rejected, Collection<ImageObject> added) {
        Layer next = new Layer(name, grid, all, rejected);
        indexes.forEach((frame, index) -> index.with(added).ifPresent(kept -> next.indexes.put(frame, kept)));
        return next;
    }

    /** Without any object the user has started afresh, so the rejections go too. */
    public Layer without(Collection<ImageObject> unwanted) {
        if (unwanted.isEmpty()) return this;
        NavigableMap<Long, ImageObject> copy = new TreeMap<>(objects);
        for (ImageObject object : unwanted) copy.remove(key(object.frame, object.number));
        return next(copy, copy.isEmpty() ? Collections.emptyList() : rejections, Collections.emptyList());
    }

    /** The same, for objects that others are about to replace, so that the rejections hold. */
    public Layer displacing(Collection<ImageObject> unwanted) {
        return unwanted.isEmpty() ? this : next(without(unwanted).objects, rejections, Collections.emptyList());
    }

    public Layer rejecting(Collection<Rejection> more) {
        return more.isEmpty() || isEmpty()
                ? this
                : next(
                        objects,
                        Collections.unmodifiableList(Stream.concat(rejections.stream(), more.stream())
                                .collect(Collectors.toList())),
                        Collections.emptyList());
    }

    /** The pixels of a frame's rejections that no object has taken since. */
    public List<long[]> rejectedIn(int frame) {
        return rejections.stream()
                .filter(rejection -> rejection.frame == frame)
                .map(rejection ->
                        new long[] {grid.x(rejection.pixel), grid.y(rejection.pixel), grid.z(rejection.pixel)})
                .filter(at -> numberAt(frame, (int) at[0], (int) at[1], (int) at[2]) == 0)
                .collect(Collectors.toList());
    }

    /** Its objects that another layer lacks, or has in another form. */
    public List<ImageObject> changedFrom(Layer other) {
        List<ImageObject> changed = new ArrayList<>();
        Iterator<ImageObject> others = other.objects.values().iterator();
        ImageObject match = null;
        for (ImageObject own : objects.values()) {
            long key = key(own.frame, own.number);
            while ((match == null || key(match.frame, match.number) < key) && others.hasNext()) match = others.next();
            if (!own.equals(match)) changed.add(own);
        }
        return changed;
    }

    /** A checksum of its objects' numbers, pixels and mothers, and perhaps of their classes. */
    public long digest(boolean withClasses) {
        long[] sum = {0};
        for (ImageObject object : all()) {
            sum[0] = Hashes.mix(
                    Hashes.mix(sum[0], key(object.frame, object.number)),
                    key(object.mother, withClasses ? object.category.name.hashCode() : 0));
            // Added up, the pixels' order plays no part.
            object.mask().forEachPixel(pixel -> sum[0] += Hashes.mix(object.number, pixel));
        }
        return sum[0];
    }
}
