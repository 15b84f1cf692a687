package regionfill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.control.Monitor;
import regionfill.objects.Category;
import regionfill.objects.Channels;
import regionfill.objects.Colors;
import regionfill.objects.Contents;
import regionfill.objects.Cut;
import regionfill.objects.Edits;
import regionfill.objects.Filter;
import regionfill.objects.Footprint;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.objects.Provenance;
import regionfill.objects.Relations;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.MaskUnion;
import regionfill.region.TileSource;
import regionfill.segment.Classes;
import regionfill.segment.ObjectClassifier;
import regionfill.segment.Picture;

/**
 * The objects of an image, in named layers and with classes. It never changes: each step gives a new one, so to undo is to keep the
 * one before. It is safe for any thread. Frames count from 1.
 *
 * <pre>{@code
 * List<Region> nuclei = Fills.object(dapi, 61, 40).similar().findEach();
 * Layers all = Layers.of(dapi).add("nuclei", nuclei).add("cells", Fills.object(membranes).around(nuclei).findEach());
 * all = all.select("cells").atBorder().delete();
 * Map<Integer, Integer> cellOfEachNucleus = all.parents("nuclei", "cells", 1);
 * }</pre>
 *
 * <p>To read a layer, class or number that does not exist throws a {@link FillException} that lists those that do.
 */
public final class Layers {
    private final Placement placement;
    private final ObjectSet set;

    private Layers(Placement placement, ObjectSet set) {
        this.placement = placement;
        this.set = set;
    }

    /** None yet, for images of this interval. */
    public static Layers of(Interval image) {
        Placement placement = new Placement(image);
        return new Layers(placement, new ObjectSet(placement.grid));
    }

    /** Not part of the stable API. */
    @Internal
    public Layers holding(ObjectSet objects) {
        return new Layers(placement, objects);
    }

    private Layers with(Layer layer) {
        return new Layers(placement, set.with(layer));
    }

    public Set<String> names() {
        return set.names();
    }

    /** Adds objects to the first frame, under the layer's next numbers. */
    public Layers add(String layer, List<Region> objects) {
        SortedMap<Integer, Region> numbered = new TreeMap<>();
        int first = set.layer(layer).nextNumber();
        for (Region object : objects) numbered.put(first + numbered.size(), object);
        return put(layer, 1, numbered);
    }

    /**
     * Puts objects into a frame by number, each in place of the one that has it. The layer's other objects are walls to them, and
     * where they overlap each other the lower number keeps the pixel.
     */
    public Layers put(String layer, int frame, SortedMap<Integer, Region> objects) {
        if (layer.isEmpty() || frame < 1 || (!objects.isEmpty() && objects.firstKey() < 1)) {
            throw new FillException("A layer needs a name, and frames and numbers count from 1.");
        }
        Layer before = set.layer(layer);
        TileSource wall = before.wall(frame, objects.keySet());
        MaskUnion taken = new MaskUnion(set.grid);
        List<ImageObject> added = new ArrayList<>();
        objects.forEach((number, region) -> {
            placement.requireSame(region.interval(), "The object");
            BitMask own = region.bits().minus(wall).minus(taken);
            taken.add(own);
            added.add(new ImageObject(
                    number,
                    frame,
                    Footprint.of(own),
                    Provenance.guess(region.likeness(), Channels.UNKNOWN),
                    Category.NONE,
                    Colors.ofNumber(number),
                    1));
        });
        return with(before.with(added));
    }

    /** By number. Each has the {@linkplain Region#likeness likeness} that a search gave it, until it is mended. */
    public SortedMap<Integer, Region> regions(String layer, int frame) {
        return select(layer).regions(frame);
    }

    /** An object's class; empty if it has none. */
    public String classOf(String layer, int frame, int number) {
        ImageObject object = set.existing(layer).get(frame, number);
        if (object == null) {
            throw new FillException("The layer \"" + layer + "\" has no object " + number + " in frame " + frame + ".");
        }
        return object.category.name;
    }

    /** By the number of each inner object, that of the outer one that holds most of it, or 0. */
    public SortedMap<Integer, Integer> parents(String inner, String outer, int frame) {
        Layer parents = set.existing(outer);
        SortedMap<Integer, Integer> found = new TreeMap<>();
        for (ImageObject object : set.existing(inner).in(frame)) {
            found.put(object.number, Relations.parentOf(object, parents));
        }
        return found;
    }

    /**
     * Gives each object of a layer the likest of the classes that {@link Selection#setClass} gave to some.
     *
     * @param channels by frame, all the image's channels
     * @throws FillException if there are not examples of two classes
     */
    public Layers classify(
            String layer, IntFunction<List<? extends RandomAccessibleInterval<?>>> channels, Monitor monitor) {
        Classes classes = new Classes(
                set.existing(layer),
                frame -> channels.apply(frame).stream().map(this::pixels).collect(Collectors.toList()),
                monitor);
        ObjectClassifier classifier = classes.learn();
        return with(classes.assign(classifier, classes.colorsOf(classifier), object -> true));
    }

    private Raster pixels(RandomAccessibleInterval<?> channel) {
        placement.requireSame(channel, "The channel");
        return Raster.of(channel);
    }

    /**
     * By number, the columns of Measure Objects that need no calibration: {@code Pixels} and {@code Mean}; and with an inner layer
     * {@code Inner count}, {@code Inner area}, {@code Inner mean}, {@code Rest mean} and {@code Ratio}. The mean of nothing is NaN.
     */
    public SortedMap<Integer, Map<String, Double>> measure(
            String layer, int frame, RandomAccessibleInterval<?> channel, @Nullable String inner) {
        Picture picture = Picture.of(pixels(channel));
        Layer outer = set.existing(layer);
        Contents contents = inner == null ? null : new Contents(set.existing(inner), outer, frame);
        SortedMap<Integer, Map<String, Double>> rows = new TreeMap<>();
        for (ImageObject object : outer.in(frame)) {
            Map<String, Double> row = new LinkedHashMap<>();
            row.put("Pixels", (double) object.mask().size());
            row.put("Mean", picture.meanIn(object.mask()));
            if (contents != null) row.putAll(contents.columns(object, mask -> (double) mask.size(), picture::meanIn));
            rows.put(object.number, row);
        }
        return rows;
    }

    /** All of a layer's objects, to be narrowed down and then edited. */
    public Selection select(String layer) {
        return new Selection(set.existing(layer), Filter.ALL);
    }

    /** The objects of a layer that meet some tests, each frame by itself. It never changes. */
    public final class Selection {
        private final Layer layer;
        private final Filter filter;

        private Selection(Layer layer, Filter filter) {
            this.layer = layer;
            this.filter = filter;
        }

        public Selection numbered(int... numbers) {
            return new Selection(
                    layer,
                    filter.numbered(Arrays.stream(numbers)
                            .mapToObj(number -> layer.existing("number", number))
                            .collect(Collectors.toSet())));
        }

        public Selection ofClass(String name) {
            return new Selection(layer, filter.ofClass(layer.existingClass(name)));
        }

        public Selection atBorder() {
            return new Selection(layer, filter.atBorder(set.grid));
        }

        public Selection smallerThan(double pixels) {
            return new Selection(layer, filter.smallerThan(pixels, 1));
        }

        public Selection largerThan(double pixels) {
            return new Selection(layer, filter.largerThan(pixels, 1));
        }

        /** Both ends are included. */
        public Selection inFrames(int first, int last) {
            return new Selection(layer, filter.inFrames(first, last));
        }

        /** Those that a search made, and that have been neither mended nor given a class. */
        public Selection untouchedGuesses() {
            return new Selection(layer, filter.untouchedGuesses());
        }

        public SortedMap<Integer, Region> regions(int frame) {
            SortedMap<Integer, Region> regions = new TreeMap<>();
            for (ImageObject object : filter.inFrames(frame, frame).in(layer)) {
                Domain domain = Domain.of(set.grid, Monitor.NONE);
                regions.put(
                        object.number,
                        new Region(
                                        placement,
                                        object.mask().bounds().depth() > 1 ? domain : domain.inPlane(),
                                        object.mask())
                                .guessed(object.provenance.sureness));
            }
            return regions;
        }

        public Layers delete() {
            return with(layer.without(filter.in(layer)));
        }

        /** They become one, under the lowest number. */
        public Layers merge() {
            return with(Edits.merge(layer, filter.in(layer)));
        }

        /** An empty name takes their class away. */
        public Layers setClass(String name) {
            return with(Edits.setClass(layer, filter.in(layer), Category.given(name), null));
        }

        /**
         * Parts those that a line crosses, in all their slices. No pixel is lost, and the largest part keeps the number.
         *
         * @param xy the line's points; pixel (x, y) has its centre at (x + 0.5, y + 0.5)
         * @throws FillException if it parts none
         */
        public Layers cut(double... xy) {
            return with(new Cut(IntStream.range(0, xy.length)
                            .mapToDouble(i -> xy[i] - (double) placement.min(i % 2))
                            .toArray())
                    .apply(layer, filter.in(layer)));
        }
    }
}
