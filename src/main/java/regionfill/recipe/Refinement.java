package regionfill.recipe;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import regionfill.Partition;
import regionfill.Region;
import regionfill.control.FillException;
import regionfill.pixels.Numbers;

/** What is done to a region once it is found, in this order. */
public final class Refinement {
    public static final Refinement NONE = new Refinement(false, false, null, 0, false, 0);

    private final boolean enclosed;

    /** 0 if holes are not filled. */
    private final long largestHole;

    public final double grow;

    public final boolean rim;
    public final double feather;

    public Refinement(
            boolean enclosed, boolean holes, @Nullable Integer largestHole, double grow, boolean rim, double feather) {
        if (largestHole != null && !holes) throw new FillException("maxhole= needs holes.");

        this.enclosed = enclosed;
        this.largestHole =
                largestHole != null ? (long) Numbers.notNegative("maxhole", largestHole) : holes ? Long.MAX_VALUE : 0;
        this.grow = grow;
        this.rim = rim;
        this.feather = feather;
    }

    /** Whether it leaves a region's pixels as they are. */
    public boolean keepsPixels() {
        return largestHole == 0 && grow == 0;
    }

    public Region apply(Region found) {
        Region solid = solid(found);
        return soften(rim ? solid.rim(grow) : solid.grow(grow));
    }

    /** Regions that do not overlap, with hard edges. Fairly, none takes from another what that had found. */
    public List<Region> apart(List<Region> found, boolean fairly) {
        List<Region> solid = found.stream().map(this::solid).collect(Collectors.toList());
        List<Region> grown = solid.stream().map(region -> region.grow(grow)).collect(Collectors.toList());
        if (!rim) return fairly ? Partition.fairly(found, grown) : Partition.inOrder(grown);
        List<Region> before = Partition.fairly(found, solid);
        List<Region> after = Partition.fairly(before, grown);
        return IntStream.range(0, found.size())
                .mapToObj(i -> before.get(i).changeTo(after.get(i)))
                .collect(Collectors.toList());
    }

    private Region solid(Region found) {
        if (enclosed && found.touchesEdge()) {
            throw new FillException("The region is not enclosed: it leaks to the edge of the image.");
        }
        return largestHole == 0 ? found : found.fillHoles(largestHole);
    }

    public Region soften(Region region) {
        return region.feather(feather);
    }

    void write(StepKeys keys) {
        keys.flag("enclosed", enclosed).flag("holes", largestHole > 0);
        if (largestHole > 0 && largestHole < Long.MAX_VALUE) keys.number("maxhole", (double) largestHole);
        if (grow != 0) keys.number("grow", grow).flag("rim", rim);
    }

    static Refinement read(StepKeys keys) {
        return new Refinement(
                keys.has("enclosed"),
                keys.has("holes"),
                keys.has("maxhole") ? Integer.valueOf((int) keys.numberOr("maxhole", 0)) : null,
                keys.numberOr("grow", 0),
                keys.has("rim"),
                0);
    }

    /** As the end of a sentence. */
    String describe(String unit) {
        String distance = Numbers.text(Math.abs(grow)) + " " + unit;
        return (largestHole > 0 ? ", with holes filled" : "")
                + (grow == 0
                        ? ""
                        : rim
                                ? ", as a ring of " + distance + (grow > 0 ? " round each" : " inside each")
                                : (grow > 0 ? ", grown by " : ", shrunk by ") + distance);
    }
}
