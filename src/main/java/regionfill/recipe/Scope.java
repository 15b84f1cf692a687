package regionfill.recipe;

import java.util.Arrays;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import org.jspecify.annotations.Nullable;
import regionfill.control.Words;
import regionfill.objects.Channels;
import regionfill.region.Neighborhood;

/** Which pixels a step looks at, and how far its objects reach. It never changes. */
public final class Scope {
    public final Channels channels;

    /** From 1; or 0 where the image has no choice. */
    private final int slice;

    private final int frame;
    final int connectivity;

    /** Whether it goes through the whole time lapse. */
    public final boolean stack;

    final boolean calibrated;

    /** Whether distances are in a unit; and that unit, unless it is the image's. */
    final boolean scaled;

    private final @Nullable String unit;

    /** The selection that the objects must stay in, in every plane; or null. */
    final @Nullable RandomAccessibleInterval<UnsignedByteType> wall;

    /** In one plane. A slice or frame of 0 is the only one. */
    public Scope(Channels channels, int slice, int frame) {
        this(channels, slice, frame, 4, false, false, false, null, null);
    }

    private Scope(
            Channels channels,
            int slice,
            int frame,
            int connectivity,
            boolean stack,
            boolean calibrated,
            boolean scaled,
            @Nullable String unit,
            @Nullable RandomAccessibleInterval<UnsignedByteType> wall) {
        this.channels = channels;
        this.slice = slice;
        this.frame = frame;
        this.connectivity = connectivity;
        this.stack = stack;
        this.calibrated = calibrated;
        this.scaled = scaled;
        this.unit = unit;
        this.wall = wall;
    }

    public Scope reaching(int neighbors, boolean throughTime) {
        return new Scope(channels, slice, frame, neighbors, throughTime, calibrated, scaled, unit, wall);
    }

    public Scope inUnits(boolean ofValues, boolean ofDistances) {
        return new Scope(channels, slice, frame, connectivity, stack, ofValues, ofDistances, unit, wall);
    }

    public Scope inside(@Nullable RandomAccessibleInterval<UnsignedByteType> selection) {
        return new Scope(channels, slice, frame, connectivity, stack, calibrated, scaled, unit, selection);
    }

    public Scope in(Channels others) {
        return new Scope(others, slice, frame, connectivity, stack, calibrated, scaled, unit, wall);
    }

    Scope at(int otherSlice, int otherFrame) {
        return new Scope(channels, otherSlice, otherFrame, connectivity, stack, calibrated, scaled, unit, wall);
    }

    public int slice() {
        return Math.max(1, slice);
    }

    public int frame() {
        return Math.max(1, frame);
    }

    boolean isDeep() {
        return Neighborhood.withSize(connectivity).throughZ;
    }

    /** Without what holds for one image alone. */
    Scope portable(Micrograph image) {
        return new Scope(channels, 0, 0, connectivity, stack, calibrated, scaled, scaled ? image.unit() : null, null);
    }

    /** A voxel's sides in the unit of the distances. */
    double[] voxel(Micrograph image, boolean throughZ) {
        double factor = image.scaleFor(unit);
        return Arrays.stream(image.voxel(throughZ)).map(side -> side * factor).toArray();
    }

    String unitOfDistances() {
        return !scaled || "".equals(unit) ? "pixels" : unit == null ? "units" : unit;
    }

    void writePlace(StepKeys keys) {
        keys.put("channel", channels.toString()).count("slice", slice).count("frame", frame);
    }

    void writeReach(StepKeys keys) {
        keys.count("connectivity", connectivity == 4 ? 0 : connectivity)
                .flag("scaled", scaled)
                .unit(unit)
                .flag("calibrated", calibrated)
                .flag("stack", stack);
    }

    static Scope read(StepKeys keys) {
        return new Scope(
                keys.channels(),
                0,
                0,
                (int) keys.numberOr("connectivity", 4),
                keys.has("stack"),
                keys.has("calibrated"),
                keys.has("scaled"),
                keys.unit(),
                null);
    }

    /** As " in channel 2"; nothing where there is no choice. */
    static String describe(Channels channels) {
        return channels.component > 0
                ? " in the " + Channels.COMPONENTS.get(channels.component - 1) + " component"
                : channels.numbers.isEmpty()
                        ? ""
                        : " in channel" + (channels.numbers.size() > 1 ? "s " : " ") + Words.list(channels.numbers);
    }
}
