package regionfill.command;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.type.logic.BoolType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;
import regionfill.Fill;
import regionfill.Fills;
import regionfill.SeededFill;
import regionfill.WholeFill;
import regionfill.color.Rgb;
import regionfill.command.option.Shade;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.Foreground;
import regionfill.imagej.Planes;
import regionfill.imagej.Selections;
import regionfill.pixels.Numbers;
import regionfill.region.Neighborhood;

/** One run of a fill on one image: what the common options come to there. */
final class Job {
    final Planes planes;
    final Monitor monitor;

    /** What the fill chose by itself, a line for each seed. */
    final Set<String> choices = new LinkedHashSet<>();

    private final FillCommand command;
    private @Nullable List<long[]> seeds;

    Job(FillCommand command, ImagePlus image, Monitor monitor) {
        this.command = command;
        this.monitor = monitor;
        planes = new Planes(image, command.channel, command.slice, command.frame);
        resolvePosition("channel", planes.channel, image.getNChannels());
        resolvePosition("slice", planes.slice, image.getNSlices());
        resolvePosition("frame", planes.frame, image.getNFrames());
        if (command.value != null && command.color != null) {
            throw new FillException("Give either value= or color=, not both.");
        }
        if (command.value != null) planes.pixel("value", command.value);
        if (command.color != null) Shade.color("color", command.color);
    }

    private void resolvePosition(String key, int position, int count) {
        command.resolved.compute(key, (same, given) -> count > 1 ? Integer.toString(position) : null);
    }

    boolean throughZ() {
        return Neighborhood.withSize(command.connectivity).throughZ && planes.size()[2] > 1;
    }

    /** Whether the fill can leave the one slice. */
    boolean spansSlices() {
        return throughZ() || (seeds != null && seeds.stream().anyMatch(seed -> seed[2] != planes.slice - 1));
    }

    /** Starts a fill at the seeds. */
    <F extends SeededFill<F>> F seeded(
            BiFunction<RandomAccessibleInterval<?>, long[], F> start, RandomAccessibleInterval<?> pixels) {
        seeds = Seeds.of(command, planes);
        Seeds.resolve(seeds, planes, command.resolved);
        F fill = start.apply(pixels, seeds.get(0));
        for (long[] seed : seeds.subList(1, seeds.size())) fill.seed(seed);
        return walled(fill);
    }

    /** Applies the common settings, with the area selection as a wall unless it is about to be replaced. */
    <F extends Fill<F>> F walled(F fill) {
        Roi area = Selections.area(planes.image);
        if (area != null && !command.output.equals("selection")) Selections.wallIn(fill, area);
        return unwalled(fill);
    }

    /** For a fill that searches the displayed colours or another image, where this one's NaN does not show. */
    void keepOffNaN(Fill<?> fill) {
        if (planes.format.integer) return;
        for (long[] seed : Objects.requireNonNull(seeds)) {
            if (Double.isNaN(((RealType<?>) planes.stored().getAt(seed)).getRealDouble())) {
                throw new FillException("The seed at x=" + seed[0] + " y=" + seed[1] + " is NaN, which is a wall.");
            }
        }
        @SuppressWarnings("unchecked") // the one type that is no integer
        RandomAccessibleInterval<FloatType> numbers = (RandomAccessibleInterval<FloatType>) planes.stored();
        fill.withinMask(
                Converters.convert(numbers, (pixel, open) -> open.set(!Float.isNaN(pixel.get())), new BoolType()));
    }

    <F extends Fill<F>> F unwalled(F fill) {
        return fill.connectivity(command.connectivity).monitor(monitor);
    }

    /** The slice, or for a fill through z the whole stack. */
    WholeFill whole() {
        WholeFill all = Fills.whole(planes.stored());
        return throughZ() ? all : all.plane(planes.slice - 1);
    }

    /**
     * What to write. With neither key it is the foreground: as a colour if one is needed, and otherwise as the number
     * that Edit &gt; Fill would store. That number depends on the display range, so it is the one that gets recorded.
     */
    Shade ink(boolean colorNeeded) {
        if (command.color != null) return Shade.ofColor(Shade.color("color", command.color));
        if (command.value != null) return Shade.ofNumber("value", command.value);
        if (colorNeeded || planes.format.rgb) {
            int color = planes.format.rgb ? (int) Foreground.pixel(planes) : Foreground.color();
            command.resolved.put("color", Rgb.text(color));
            return Shade.ofColor(color);
        }
        double number = Foreground.pixel(planes) - planes.offset();
        command.resolved.put("value", Numbers.text(number));
        return Shade.ofNumber("value", number);
    }
}
