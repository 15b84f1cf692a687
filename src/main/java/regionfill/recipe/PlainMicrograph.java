package regionfill.recipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import regionfill.Fills;
import regionfill.Layers;
import regionfill.ObjectFill;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.objects.Channels;
import regionfill.objects.ObjectSet;
import regionfill.pixels.Range;
import regionfill.pixels.Raster;
import regionfill.region.Grid;
import regionfill.region.TileSource;

/** The channels of one picture from Java, which has no frames and no scale. */
final class PlainMicrograph implements Micrograph {
    private final List<? extends RandomAccessibleInterval<?>> channels;
    private final Grid grid;

    PlainMicrograph(List<? extends RandomAccessibleInterval<?>> channels) {
        if (channels.isEmpty()
                || channels.stream()
                        .anyMatch(channel -> !Intervals.equals(channel, channels.get(0))
                                || Arrays.stream(Intervals.minAsLongArray(channel))
                                        .anyMatch(min -> min != 0))) {
            throw new FillException("A recipe needs channels of one size, which begin at 0.");
        }
        this.channels = channels.stream().map(PlainMicrograph::asVolume).collect(Collectors.toList());
        grid = Raster.of(channels.get(0)).grid;
    }

    private static RandomAccessibleInterval<?> asVolume(RandomAccessibleInterval<?> channel) {
        return channel.numDimensions() == 2 ? Views.addDimension(channel, 0, 0) : channel;
    }

    private RandomAccessibleInterval<?> first(Channels named) {
        if (named.component > 0) throw new FillException("It needs the " + named + " component of an ImageJ image.");
        if (named.numbers.isEmpty() ? channels.size() > 1 : Collections.max(named.numbers) > channels.size()) {
            throw new FillException("It " + (named.isKnown() ? "needs channel " + named : "names no channel")
                    + ", and the image has " + Words.count(channels.size(), "channel") + ".");
        }
        return channels.get(named.numbers.isEmpty() ? 0 : named.numbers.get(0) - 1);
    }

    @Override
    public String title() {
        return "the image";
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public int frames() {
        return 1;
    }

    @Override
    public ObjectFill objectFill(Channels named, boolean calibrated, int frame, long... seed) {
        ObjectFill fill = Fills.object(first(named), seed);
        named.numbers.stream().skip(1).forEach(number -> fill.channel(channels.get(number - 1)));
        return fill;
    }

    @Override
    public TileSource notNumbers(Channels named, int frame) {
        return Raster.of(first(named)).select(Range.NAN);
    }

    @Override
    public List<Raster> channels(int frame) {
        return channels.stream().map(Raster::of).collect(Collectors.toList());
    }

    @Override
    public boolean isGreyRgb() {
        return false;
    }

    /** It is never the picture that a search was first done on. */
    @Override
    public long checksum(int frame, int z) {
        return 0;
    }

    @Override
    public String unit() {
        return "";
    }

    @Override
    public double unitIn(String other) {
        return other.isEmpty() ? 1 : Double.NaN;
    }

    @Override
    public double[] voxel(boolean throughZ) {
        return new double[] {1, 1, 1};
    }

    @Override
    public boolean hasDepth() {
        return grid.depth > 1;
    }

    @Override
    public double sliceSpacing() {
        return 1;
    }

    @Override
    public List<Map<String, Object>> rows(
            ObjectSet objects, MeasureStep step, Collection<String> columns, Monitor monitor) {
        Layers layers = Layers.of(channels.get(0)).holding(objects);
        List<Map<String, Object>> rows = new ArrayList<>();
        String size = objects.existing(step.layer()).hasVolumes() ? "Volume" : "Area";
        Map<Integer, Integer> parents =
                step.outer == null ? Collections.emptyMap() : layers.parents(step.layer(), step.outer, 1);
        layers.measure(step.layer(), 1, first(step.channels), step.inner).forEach((number, measured) -> {
            Map<String, Object> row = new LinkedHashMap<>(measured);
            row.put("Object", (double) number);
            row.put(size, measured.getOrDefault("Pixels", 0.0));
            if (step.outer != null) row.put("Parent", (double) parents.getOrDefault(number, 0));
            rows.add(row);
        });
        return rows;
    }
}
