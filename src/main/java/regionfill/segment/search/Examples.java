package regionfill.segment.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import regionfill.control.Monitor;
import regionfill.network.Steering;
import regionfill.network.Tensor;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Neighborhood;
import regionfill.segment.IntensityEdge;
import regionfill.segment.ObjectTraits;
import regionfill.segment.Specimen;

/** Known objects in one or more images, from which the network is steered to their kind. For one thread. */
public final class Examples {
    /** Enough to steer by, and to compare with. They are taken evenly from more. */
    private static final int MOST_TO_STEER = 16;

    private static final int MOST_TO_COMPARE = 200;

    /** In the network's pixels: the square that an example is looked at in, and the width of its rim. */
    private static final int CONTEXT = 96;

    private static final int RIM = 2;

    /** One search finds the objects within this factor of its size. */
    static final double SIZES_A_SEARCH = 2.4;

    /** An outline whose size is within this share of that of its clear edge lies on it. */
    private static final double ON_EDGE = 0.07;

    /** One object in its scene. */
    private static final class Example {
        final Scene scene;
        final BitMask whole;
        /** Its largest slice. */
        final BitMask mask;

        final double size;

        Example(Scene scene, BitMask object) {
            this.scene = scene;
            whole = object;
            mask = object.largestPlane();
            size = ObjectTraits.sizeOf(mask) / scene.magnification;
        }
    }

    private final Conditions conditions;
    private final List<Example> all = new ArrayList<>();

    /** The first image with its objects, to which the others are made alike. */
    public Examples(Specimen specimen, List<BitMask> objects) {
        conditions = Conditions.of(specimen, objects);
        add(specimen, objects);
    }

    /** One outline, in a picture that need not come from an image's channels. */
    Examples(Scene scene, BitMask object, Exposure exposure) {
        conditions = new Conditions(false, Collections.singletonList(exposure), Double.NaN, false);
        all.add(new Example(scene, object));
    }

    /** The objects must each have a pixel. */
    public Examples add(Specimen specimen, List<BitMask> objects) {
        Scene scene = conditions.scene(specimen, false);
        for (BitMask object : objects) all.add(new Example(scene, object));
        return this;
    }

    public ObjectKind kind(Monitor monitor) {
        return kind(sizes(), false, monitor);
    }

    /** The kind of the cells round these nuclei. */
    ObjectKind cells(double nucleusRadius, Monitor monitor) {
        return kind(new double[] {sizes()[0] * Viewport.RADIUS / nucleusRadius}, true, monitor);
    }

    private ObjectKind kind(double[] sizes, boolean areNuclei, Monitor monitor) {
        List<Example> few = evenly(MOST_TO_STEER);
        ToDoubleFunction<Example> zoom =
                example -> Viewport.zoomFor(ObjectKind.nearest(sizes, example.size) * example.scene.magnification);
        double unit = Statistics.median(few.stream()
                        .mapToDouble(example ->
                                SearchInputs.contrast(example.scene.picture, example.mask, zoom.applyAsDouble(example)))
                        .toArray())
                + 0.004;
        Steering steering = new Steering();
        for (Example example : few) {
            double[] middle = example.mask.centroid();
            Viewport view = Viewport.around(
                    example.mask.grid,
                    middle[0],
                    middle[1],
                    example.mask.bounds().minZ,
                    zoom.applyAsDouble(example),
                    CONTEXT);
            Tensor inputs = SearchInputs.of(example.scene.picture, view, unit);
            for (Example other : areNuclei ? all : Collections.<Example>emptyList()) {
                view.forEachIn(other.mask, i -> inputs.channels[SearchInputs.NUCLEI][i] = 2);
            }
            BitSet inside = new BitSet();
            view.forEachIn(example.mask, inside::set);
            steering.add(inputs, zones(inside, view.width, view.height), monitor);
        }
        List<double[]> features = evenly(MOST_TO_COMPARE).stream()
                .map(example -> Likeness.features(
                        new ObjectTraits(example.scene.picture, example.mask), example.scene.magnification))
                .collect(Collectors.toList());

        return new ObjectKind(
                steering.network(),
                sizes,
                unit,
                new Likeness(features, Collections.emptyList()),
                conditions,
                followEdges());
    }

    /** Examples that are drawn wide of a clear edge, or inside it, are meant so. */
    private boolean followEdges() {
        double[] ratios = evenly(MOST_TO_STEER).stream()
                .flatMapToDouble(example -> {
                    Grid grid = example.whole.grid;
                    Domain open = new Domain(
                            grid,
                            Neighborhood.of(false, example.whole.bounds().depth() > 1),
                            grid.bounds(),
                            Monitor.NONE);
                    return IntensityEdge.of(open, example.scene.picture, example.whole, example.scene.spacing)
                            .map(edge -> DoubleStream.of((double) edge.mask.size() / (double) example.whole.size()))
                            .orElseGet(DoubleStream::empty);
                })
                .toArray();
        return ratios.length == 0 || Math.abs(Statistics.median(ratios) - 1) < ON_EDGE;
    }

    private List<Example> evenly(int most) {
        int count = Math.min(most, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .collect(Collectors.toList());
    }

    /** The usual size first, and then one for each group that is far from those so far. A speck or two among many call for none. */
    private double[] sizes() {
        List<Example> whole = all.stream()
                .filter(example -> example.mask.grid.bounds().expand(-1, 0).contains(example.mask.bounds()))
                .collect(Collectors.toList());
        double[] own = (2 * whole.size() >= all.size() ? whole : all)
                .stream().mapToDouble(example -> example.size).sorted().toArray();
        double[] sizes = {Statistics.median(own)};
        for (double least = sizes[0]; ; ) {
            double limit = least / SIZES_A_SEARCH;
            double[] smaller = Arrays.stream(own).filter(size -> size < limit).toArray();
            if (4 * smaller.length < own.length || Viewport.zoomFor(least) == Viewport.zoomFor(0)) break;
            least = smaller[smaller.length - 1];
            sizes = DoubleStream.concat(Arrays.stream(sizes), DoubleStream.of(least))
                    .toArray();
        }
        for (double size : own) {
            if (size > SIZES_A_SEARCH * Arrays.stream(sizes).max().orElse(0)) {
                sizes = DoubleStream.concat(Arrays.stream(sizes), DoubleStream.of(size))
                        .toArray();
            }
        }
        return sizes;
    }

    /** An example's core, its rim and the ground beside it, each of which weighs 1 in all. */
    static Tensor zones(BitSet inside, int width, int height) {
        BitSet[] zones = {new BitSet(), new BitSet(), new BitSet()};
        for (int i = 0; i < width * height; i++) {
            boolean nearEdge = false;
            for (int k = 0; k < 25 && !nearEdge; k++) {
                int dx = k % 5 - RIM;
                int dy = k / 5 - RIM;
                int x = i % width + dx;
                int y = i / width + dy;
                nearEdge = (Math.abs(dy) < RIM || dx == 0)
                        && x >= 0
                        && y >= 0
                        && x < width
                        && y < height
                        && inside.get(y * width + x) != inside.get(i);
            }
            if (inside.get(i) || nearEdge) zones[!inside.get(i) ? 2 : nearEdge ? 1 : 0].set(i);
        }
        if (zones[0].isEmpty()) zones[0] = inside;
        Tensor shares = new Tensor(1, width, height, Steering.ZONES);
        for (int zone = 0; zone < zones.length; zone++) {
            float[] channel = shares.channels[zone];
            float share = 1f / zones[zone].cardinality();
            zones[zone].stream().forEach(i -> channel[i] = share);
        }
        return shares;
    }
}
