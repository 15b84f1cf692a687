package regionfill.command;

import java.util.Optional;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.imagej.Planes;

/** The fills that can judge by one component of RGB. */
@Internal
public abstract class JudgingCommand extends PaintCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Component",
            choices = {"red", "green", "blue"},
            description = "On RGB, judges by this alone.")
    @Nullable
    String component;

    JudgingCommand(String name) {
        super(name);
    }

    /** In release 1.0.0, channel=1 was the whole of an RGB image, and so it stays. */
    @Override
    final int component(Planes planes) {
        boolean rgb = planes.format.rgb && planes.image.getNChannels() == 1;
        if (component != null && !planes.format.rgb) {
            throw new FillException("component= needs an RGB image: use channel=.");
        }
        if (component != null && rgb && channel != null && channel > 1) {
            throw new FillException("Give either channel= or component=, not both.");
        }
        return component != null
                ? COMPONENTS.indexOf(component) + 1
                : rgb && channel != null && channel > 1 ? channel : 0;
    }

    @Override
    Optional<String> advice(Planes planes) {
        boolean meantRed = planes.format.rgb
                && planes.image.getNChannels() == 1
                && component == null
                && channel != null
                && channel == 1;
        return meantRed
                ? Optional.of("channel=1 is all of an RGB image. For its red alone, write component=red.")
                : Optional.empty();
    }

    /** What to judge by. */
    final RandomAccessibleInterval<?> judged(Planes planes) {
        return component(planes) > 0 ? planes.component(component(planes)) : planes.numbers();
    }
}
