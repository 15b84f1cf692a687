package regionfill.ui;

import ij.IJ;
import ij.ImagePlus;
import ij.macro.Interpreter;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.color.Vectors;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.imagej.ImageFiles;
import regionfill.imagej.overlay.StoredObjects;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Layer;
import regionfill.pixels.Raster;
import regionfill.segment.Picture;
import regionfill.segment.Traits;

/**
 * Steps that a macro may survive, since the macro language cannot catch an error. Each returns nothing, or what went wrong:
 *
 * <pre>fault = call("regionfill.ui.Batch.open", path);</pre>
 */
public final class Batch {
    private Batch() {}

    /** Opens an image, which becomes the current one. */
    public static String open(String path) {
        try {
            ImageFiles.open(path).show();
            return "";
        } catch (FillException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** The names of the current image's layers that have objects, a line each. */
    @Internal
    public static String layers() {
        try {
            return StoredObjects.read(IJ.getImage()).set.layers().stream()
                    .filter(layer -> !layer.isEmpty())
                    .map(layer -> layer.name)
                    .collect(Collectors.joining("\n"));
        } catch (FillException unreadable) {
            // The command that reads them next says why.
            return Layer.USUAL_NAME;
        }
    }

    /** The number of objects in a layer of the current image. */
    @Internal
    public static String count(String name) {
        return Integer.toString(
                StoredObjects.read(IJ.getImage()).set.layer(name).count());
    }

    /** The channel of the current image that a layer's objects were picked in. If they do not say: a question mark, and the one in which they stand out most. */
    @Internal
    public static String channel(String name) {
        ImagePlus image = IJ.getImage();
        Layer layer = StoredObjects.read(image).set.layer(name);
        if (image.getNChannels() == 1 || !layer.channels().numbers.isEmpty()) {
            return String.valueOf(
                    image.getNChannels() == 1 ? 1 : layer.channels().numbers.get(0));
        }
        ToDoubleFunction<Integer> salience = channel -> layer.all().stream()
                .filter(object -> !object.mask().isEmpty())
                .limit(50)
                .mapToDouble(object -> {
                    Traits traits = new Traits(
                            Picture.of(Raster.of(new Planes(image, channel, null, object.frame).stored())),
                            object.mask());
                    return Vectors.length(traits.contrast()) / (traits.relief + Double.MIN_NORMAL);
                })
                .sum();
        int best = IntStream.rangeClosed(1, image.getNChannels())
                .boxed()
                .max(Comparator.comparingDouble(salience))
                .orElse(1);
        IJ.log("The examples do not say which channel they were picked in. They stand out most in channel " + best
                + ", so that is searched.");
        return "?" + best;
    }

    /** As the macro function {@code run}. Esc still stops the macro. */
    public static String run(String command, String options) {
        Interpreter attempt = new Interpreter();
        attempt.setIgnoreErrors(true);
        attempt.run("run(\"" + command + "\", getArgument());", options);
        String fault = attempt.getErrorMessage();
        if (IJ.escapePressed()) Interpreter.abort();
        return fault == null ? "" : fault;
    }
}
