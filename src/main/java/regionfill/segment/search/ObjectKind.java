package regionfill.segment.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import regionfill.control.FillException;
import regionfill.network.SearchNetwork;
import regionfill.region.BitMask;
import regionfill.segment.ObjectTraits;
import regionfill.segment.Specimen;

/** All that a search needs to find objects of one kind in any picture. It never changes, and is safe for any thread. */
public final class ObjectKind {
    public final SearchNetwork network;

    /** The radii to search for, in the pixels of the examples' picture; the usual one first. */
    final double[] sizes;

    /** The examples' contrast, in the levels of a scene. */
    public final double unit;

    final Likeness likeness;
    public final Conditions conditions;

    /** Whether the examples' outlines lie on their edges where those are crisp, so that the others' should too. */
    final boolean followsEdges;

    ObjectKind(
            SearchNetwork network,
            double[] sizes,
            double unit,
            Likeness likeness,
            Conditions conditions,
            boolean followsEdges) {
        this.followsEdges = followsEdges;
        this.network = network;
        this.sizes = sizes;
        this.unit = unit;
        this.likeness = likeness;
        this.conditions = conditions;
    }

    /**
     * An image made to look like the examples'.
     *
     * @throws FillException if it has other channels than the examples had */
    public Scene sceneOf(Specimen specimen) {
        return conditions.scene(specimen, !likeness.counterExamples.isEmpty());
    }

    public ObjectKind with(SearchNetwork taught) {
        return new ObjectKind(taught, sizes, unit, likeness, conditions, followsEdges);
    }

    /** For pictures that must all be searched alike, at so many times the expected size. */
    public ObjectKind settled(double resized) {
        return new ObjectKind(network, sizes, unit, likeness, conditions.settled(resized), followsEdges);
    }

    /** With further examples to compare with. */
    public ObjectKind alsoLike(Scene scene, List<BitMask> objects) {
        return new ObjectKind(
                network,
                sizes,
                unit,
                new Likeness(plus(likeness.examples, scene, objects), likeness.counterExamples),
                conditions,
                followsEdges);
    }

    /** Without the objects that are more like these than like the examples. */
    public ObjectKind unlike(Scene scene, List<BitMask> objects) {
        return new ObjectKind(
                network,
                sizes,
                unit,
                new Likeness(likeness.examples, plus(likeness.counterExamples, scene, objects)),
                conditions,
                followsEdges);
    }

    private static List<double[]> plus(List<double[]> known, Scene scene, List<BitMask> objects) {
        return Stream.concat(
                        known.stream(),
                        objects.stream()
                                .map(mask ->
                                        Likeness.features(new ObjectTraits(scene.picture, mask), scene.magnification)))
                .collect(Collectors.toList());
    }

    /** What an object's differences from the examples take off its log odds. */
    public double doubt(Scene scene, BitMask object) {
        return likeness.doubt(Likeness.features(new ObjectTraits(scene.picture, object), scene.magnification));
    }

    /** In a scene's pixels. */
    public double usualSize(Scene scene) {
        return sizes[0] * scene.magnification;
    }

    public double largestSize(Scene scene) {
        return Arrays.stream(sizes).max().orElse(0) * scene.magnification;
    }

    /** The zoom at which an object of this size, in a scene's pixels, is sought. */
    public double zoomFor(Scene scene, double size) {
        return Viewport.zoomFor(nearest(sizes, size / scene.magnification) * scene.magnification);
    }

    static double nearest(double[] sizes, double size) {
        return Arrays.stream(sizes)
                .boxed()
                .min(Comparator.comparingDouble(own -> Math.abs(Math.log(own / size))))
                .orElse(size);
    }
}
