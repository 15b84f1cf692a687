package regionfill.command;

import ij.ImagePlus;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.color.Vectors;
import regionfill.command.option.ImageTitles;
import regionfill.control.FillException;
import regionfill.imagej.ImageMicrograph;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.files.ImageFiles;
import regionfill.imagej.files.ImageSource;
import regionfill.imagej.planes.JudgedPixels;
import regionfill.imagej.planes.OnView;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Channels;
import regionfill.objects.Layer;
import regionfill.pixels.Raster;
import regionfill.recipe.SearchBasis;
import regionfill.recipe.SearchModel;
import regionfill.segment.ObjectTraits;
import regionfill.segment.Picture;

/** The search of Process Folder where it has no recipe: by a model, or by one image's objects. */
final class FolderExamples {
    /** So many examples are enough to tell the channel that they stand out in. */
    private static final int MOST_TO_WEIGH = 50;

    final SearchBasis basis;
    final Channels channels;
    final String layer;
    /** The examples' image in words, which the others must match; empty for a model, which adapts. */
    final String type;

    final List<String> notes = new ArrayList<>();

    FolderExamples(SearchModel model, @Nullable String layer, @Nullable Integer channel) {
        basis = SearchBasis.OWN.by(model);
        this.layer = layer == null ? Layer.USUAL_NAME : layer;
        type = "";
        Channels own = model.get().channels();
        channels = channel == null
                ? own
                : channel == 1 && model.get().isRgb()
                        ? Channels.UNKNOWN
                        : new Channels(
                                Stream.concat(
                                                Stream.of(channel),
                                                own.numbers.stream().filter(other -> own.numbers.size() > 1))
                                        .distinct()
                                        .collect(Collectors.toList()),
                                0);
    }

    FolderExamples(Object like, @Nullable String layer, @Nullable Integer channel) {
        ImagePlus image = like instanceof ImagePlus ? (ImagePlus) like : image(like.toString());
        Layer examples =
                SearchBasis.layerIn(ImageDocument.of(image).objects(), layer == null ? Layer.USUAL_NAME : layer);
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
        if (unknown) {
            notes.add("The examples do not say which channel they were picked in. They stand out most in channel "
                    + picked + ", so that is searched.");
        }
        basis = SearchBasis.OWN.in(new SearchBasis.Teacher(new ImageMicrograph(image), examples, frame));
        channels = JudgedPixels.of(image, picked, null, false, examples.channels(), null, frame)
                .channels();
        this.layer = layer == null ? examples.name : layer;
        type = ImageMicrograph.typeOf(image);
    }

    private static ImagePlus image(String like) {
        boolean isOpen = ImageFiles.openImages().stream()
                .anyMatch(image -> image.getTitle().equals(like));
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
                    ObjectTraits traits = new ObjectTraits(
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
}
