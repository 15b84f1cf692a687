package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.Model;
import regionfill.command.find.Lessons;
import regionfill.command.option.Option;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.control.SafeFile;
import regionfill.imagej.files.ImageFiles;
import regionfill.imagej.files.ModelFiles;
import regionfill.objects.Channels;
import regionfill.objects.Layer;

/** Learn Objects: teaches the network the objects that a person made, mended or imported, and writes a model. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class LearnObjectsCommand extends LayerCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Every object is outlined",
            description =
                    "In each plane that has objects, all are right and all else is background. An area selection says the same of its inside.")
    boolean complete;

    @Parameter(
            required = false,
            persist = false,
            label = "From all open images",
            description = "Learns from every open image that has objects in this layer.")
    boolean allimages;

    @Parameter(
            required = false,
            persist = false,
            label = "Empty image",
            autoFill = false,
            description = "An open image that has no such objects at all.")
    @Nullable
    ImagePlus empty;

    @Parameter(
            required = false,
            persist = false,
            label = "Go on from model",
            style = Option.OPEN,
            description = "A model to go on from.")
    @Nullable
    String model;

    @Parameter(
            required = false,
            persist = false,
            label = "Save model as",
            style = Option.SAVE,
            description = "Where to write the model. By default beside the image, or else beside ImageJ's preferences.")
    @Nullable
    String file;

    @Parameter(
            required = false,
            persist = false,
            label = "Channel",
            description = "From 1; by default the one that the objects were picked in.")
    @Nullable
    Integer channel;

    @Parameter(
            required = false,
            persist = false,
            label = "All channels",
            description = "Learns from every channel of a composite.")
    boolean allchannels;

    public LearnObjectsCommand() {
        super("Learn Objects...");
    }

    @Override
    public Optional<File> written() {
        String ending = (layer.equals(Layer.USUAL_NAME) ? "" : "-" + layer) + ".fill";
        return Optional.of(
                file != null
                        ? new File(file)
                        : ImageFiles.beside(image(), ending)
                                .orElseGet(() -> new File(
                                        ModelFiles.madeFolder(),
                                        ImageFiles.namesFor(image(), ending).get(1))));
    }

    @Override
    Outcome run(Monitor monitor) {
        File out = written().orElseThrow(IllegalStateException::new).getAbsoluteFile();
        if (out.isDirectory() || !out.getParentFile().isDirectory()) {
            throw new FillException(out + " cannot be written: "
                    + (out.isDirectory() ? "it is a folder." : "its folder does not exist."));
        }
        Model start = model == null ? null : Model.load(model);
        List<ImagePlus> images = Stream.concat(
                        Stream.of(image()), allimages ? ImageFiles.openImages().stream() : Stream.empty())
                .distinct()
                .collect(Collectors.toList());
        Lessons lessons =
                new Lessons(images, layer, channel, allchannels, start == null ? Channels.UNKNOWN : start.channels());
        Model learned = Model.learn(lessons.of(complete, empty), start, monitor).searching(lessons.channels());
        Optional<File> earlier = Optional.empty();
        if (file != null) learned.save(out.getPath());
        else earlier = SafeFile.writeKeeping(out, fresh -> learned.save(fresh.getPath()), SafeFile::areEqual);
        image().setProp("fill.model", out.getPath());
        IJ.showStatus(title() + ": " + learned.report());
        List<String> sentences = new ArrayList<>(Collections.singletonList(learned.report()));
        sentences.addAll(learned.warnings());
        earlier.ifPresent(aside ->
                sentences.add("the model that was in " + out.getName() + " is now in " + aside.getName() + "."));
        return left(image(), sentences);
    }
}
