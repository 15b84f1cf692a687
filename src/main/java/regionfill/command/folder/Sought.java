package regionfill.command.folder;

import ij.ImagePlus;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import regionfill.Fills;
import regionfill.Model;
import regionfill.ObjectFill;
import regionfill.WholeFill;
import regionfill.color.Vectors;
import regionfill.command.find.ExampleSource;
import regionfill.command.option.ImageTitles;
import regionfill.command.request.Judged;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.imagej.files.ImageSource;
import regionfill.imagej.overlay.StoredObjects;
import regionfill.imagej.planes.OnView;
import regionfill.imagej.planes.Planes;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.pixels.Raster;
import regionfill.region.Monitors;
import regionfill.segment.Picture;
import regionfill.segment.Traits;

/** What a folder is searched for: a model, or an image's examples made into one. */
public final class Sought {
    /** So many examples are enough to tell the channel that they stand out in. */
    private static final int MOST_TO_WEIGH = 50;

    public final Model model;
    public final String layer;
    final @Nullable Integer channel;
    final List<String> notes = new ArrayList<>();

    /** The examples' image in words, which the others must match; empty for a model, which adapts. */
    private final String type;

    private Sought(Model model, String layer, @Nullable Integer channel, String type) {
        this.model = model;
        this.layer = layer;
        this.channel = channel;
        this.type = type;
    }

    /** As the options of those names give it. */
    public static Sought of(
            @Nullable String model,
            @Nullable String like,
            @Nullable String layer,
            @Nullable Integer channel,
            Monitor monitor) {
        String name = layer == null ? Layer.USUAL_NAME : layer;
        if (model != null && like == null) return new Sought(Model.load(model), name, channel, "");
        if (model != null || like == null) {
            throw new FillException(
                    "Give either a model, as model=, or an image whose objects are the examples, as like=.");
        }
        ImagePlus image = image(like);
        Layer examples = ExampleSource.layerIn(StoredObjects.read(image).set, name);
        if (examples.isEmpty()) {
            throw new FillException(
                    "\"" + image.getTitle() + "\" has no objects to take as examples: click a few with the Fill Tool.");
        }
        int frame = examples.in(OnView.frame(image)).isEmpty()
                ? examples.all().iterator().next().frame
                : OnView.frame(image);
        boolean unknown = channel == null
                && image.getNChannels() > 1
                && examples.channels().numbers.isEmpty();
        Integer picked = unknown ? Integer.valueOf(mostSalient(image, examples)) : channel;
        Judged judged = Judged.of(image, picked, null, false, examples.channels(), null, frame);
        ObjectFill teacher = judged.objectFill(false).monitor(Monitors.withoutProgress(monitor));
        WholeFill whole = Fills.whole(judged.planes.stored());
        for (ImageObject object : examples.in(frame)) teacher.example(whole.of(object.mask()));
        Sought sought = new Sought(
                teacher.asModel(Collections.emptyList()).searching(judged.channels()),
                layer == null ? examples.name : layer,
                channel,
                typeOf(image));
        if (unknown) {
            sought.notes.add(
                    "The examples do not say which channel they were picked in. They stand out most in channel "
                            + picked + ", so that is searched.");
        }
        return sought;
    }

    private static ImagePlus image(String like) {
        boolean isOpen =
                ImageTitles.open().stream().anyMatch(image -> image.getTitle().equals(like));
        if (isOpen || !new File(like).isFile()) return ImageTitles.find("like", like);
        try {
            return ImageSource.only(like);
        } catch (FillException e) {
            throw new FillException(like + " holds the examples. " + e.getMessage());
        }
    }

    private static int mostSalient(ImagePlus image, Layer examples) {
        ToDoubleFunction<Integer> salience = channel -> examples.all().stream()
                .filter(object -> !object.mask().isEmpty())
                .limit(MOST_TO_WEIGH)
                .mapToDouble(object -> {
                    Traits traits = new Traits(
                            Picture.of(Raster.of(new Planes(image, channel, null, object.frame).stored())),
                            object.mask());
                    return Vectors.length(traits.contrast()) / (traits.relief + Double.MIN_NORMAL);
                })
                .sum();
        return IntStream.rangeClosed(1, image.getNChannels())
                .boxed()
                .max(Comparator.comparingDouble(salience))
                .orElse(1);
    }

    private static String typeOf(ImagePlus image) {
        return (image.getBitDepth() == 24 ? "RGB" : image.getBitDepth() + "-bit") + " with "
                + Words.count(image.getNChannels(), "channel");
    }

    public void requireSameType(ImagePlus image) {
        if (type.isEmpty() || type.equals(typeOf(image))) return;
        throw new FillException("It differs in type or channels from the examples' image: it is " + typeOf(image)
                + ", and that is " + type + ".");
    }

    /** The pixels to measure and to show: those that are searched. */
    Judged judged(ImagePlus image) {
        return Judged.of(image, channel, null, false, model.channels(), null, null);
    }
}
