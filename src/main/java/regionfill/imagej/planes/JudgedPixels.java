package regionfill.imagej.planes;

import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.Fills;
import regionfill.ObjectFill;
import regionfill.control.FillException;
import regionfill.control.Words;
import regionfill.objects.Channels;

/** The pixels that a fill goes by: a plane's channel, perhaps with the others, or one component of RGB. */
public final class JudgedPixels {
    public final Planes planes;

    /** Of RGB, from 1; or 0. */
    public final int component;

    public final boolean allChannels;

    /** Whether the user's numbers are calibrated ones, in this image and in any beside it. */
    public final boolean calibrated;

    public JudgedPixels(Planes planes, int component, boolean allChannels) {
        this(planes, component, allChannels, false);
    }

    private JudgedPixels(Planes planes, int component, boolean allChannels, boolean calibrated) {
        this.calibrated = calibrated;
        this.planes = planes;
        this.component = component;
        this.allChannels = allChannels;
    }

    /**
     * As the options of those names give it. Of an RGB image, channel=1 is the whole.
     *
     * @param usual what stands in for channel=, component= and allchannels if none is given
     */
    public static JudgedPixels of(
            ImagePlus image,
            @Nullable Integer channel,
            @Nullable String component,
            boolean allChannels,
            Channels usual,
            @Nullable Integer slice,
            @Nullable Integer frame) {
        boolean rgb = image.getBitDepth() == 24;
        if (channel == null && component == null && usual.isKnown()) {
            if ((usual.component > 0 && !rgb)
                    || usual.numbers.stream().anyMatch(number -> number > image.getNChannels())) {
                throw new FillException("The examples were picked in channel " + usual + ", which \"" + image.getTitle()
                        + "\" does not have: give channel=.");
            }
            return new JudgedPixels(
                    new Planes(image, usual.numbers.isEmpty() ? null : usual.numbers.get(0), slice, frame),
                    usual.component,
                    allChannels || usual.numbers.size() > 1);
        }
        int byChannel =
                rgb && image.getNChannels() == 1 && channel != null && channel > 1 && channel <= 3 ? channel : 0;
        if (component != null && !rgb) throw new FillException("component= needs an RGB image: use channel=.");
        if (component != null && byChannel > 0) {
            throw new FillException("Give either channel= or component=, not both.");
        }
        Planes planes = new Planes(image, byChannel > 0 ? Integer.valueOf(1) : channel, slice, frame);
        return new JudgedPixels(
                planes,
                component != null ? Channels.COMPONENTS.indexOf(component) + 1 : byChannel,
                allChannels || usual.numbers.size() > 1);
    }

    /** The channels that a step names. Those of a composite are red, green and blue in an RGB image, since readers differ in how they open colours. */
    public static JudgedPixels named(ImagePlus image, Channels channels, int frame) {
        int count = image.getNChannels();
        boolean rgb = image.getBitDepth() == 24;
        if (channels.numbers.isEmpty() && count > 1) {
            throw new FillException("It names no channel, and \"" + image.getTitle() + "\" has " + count + ".");
        }
        if (rgb
                && count == 1
                && channels.numbers.size() == 1
                && channels.numbers.get(0) <= 3
                && !image.getProcessor().isGrayscale()) {
            return new JudgedPixels(new Planes(image, 1, null, frame), channels.numbers.get(0), false);
        }
        if ((channels.component > 0 && !rgb) || channels.numbers.stream().anyMatch(number -> number > count)) {
            throw new FillException("It needs channel " + channels + ", and \"" + image.getTitle() + "\" has "
                    + Words.count(count, "channel") + ".");
        }
        return new JudgedPixels(
                new Planes(image, channels.numbers.isEmpty() ? 1 : channels.numbers.get(0), null, frame),
                channels.component,
                channels.numbers.size() > 1);
    }

    public JudgedPixels in(Planes other) {
        return new JudgedPixels(other, component, allChannels, calibrated);
    }

    public JudgedPixels calibrated() {
        return new JudgedPixels(planes.calibrated(), component, allChannels, true);
    }

    /** As users know their numbers. */
    public RandomAccessibleInterval<?> pixels() {
        return component > 0 ? planes.component(component) : planes.numbers();
    }

    private IntStream others() {
        return IntStream.rangeClosed(1, allChannels ? planes.image.getNChannels() : 0)
                .filter(channel -> channel != planes.channel);
    }

    public List<RandomAccessibleInterval<?>> otherChannels() {
        return others().mapToObj(channel ->
                        planes.in(channel, planes.slice, planes.frame).numbers())
                .collect(Collectors.toList());
    }

    public Channels channels() {
        return new Channels(
                planes.image.getNChannels() == 1
                        ? Collections.emptyList()
                        : IntStream.concat(IntStream.of(planes.channel), others())
                                .boxed()
                                .collect(Collectors.toList()),
                component);
    }

    /** An Object Fill that sees these pixels, with what is known of their scale. */
    public ObjectFill objectFill(long... seed) {
        ObjectFill fill = Fills.object(component > 0 ? pixels() : planes.seen(true), seed);
        otherChannels().forEach(fill::channel);
        double microns = new Units(planes.image).microns();
        return Double.isNaN(microns) ? fill : fill.pixelSize(microns);
    }
}
