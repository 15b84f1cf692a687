package regionfill.command;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.Model;
import regionfill.ObjectFill;
import regionfill.command.find.AroundFinder;
import regionfill.command.find.ClickFinder;
import regionfill.command.find.ExampleSource;
import regionfill.command.find.SimilarFinder;
import regionfill.command.option.Option;
import regionfill.command.request.Finder;
import regionfill.command.request.Request;
import regionfill.control.FillException;
import regionfill.imagej.overlay.StoredObjects;
import regionfill.objects.Channels;

/** Object Fill: the object under the seed, whatever it looks like. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class ObjectFillCommand extends JudgingCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Include",
            description = "Points that must end up inside the object, as [x y; x y slice; ...].")
    @Nullable
    String include;

    @Parameter(
            required = false,
            persist = false,
            label = "Exclude",
            description = "Points that must end up outside it.")
    @Nullable
    String exclude;

    @Parameter(
            required = false,
            persist = false,
            label = "Find similar",
            description =
                    "Takes the seeds, or with none the overlay's objects, as examples, and finds every object like them.")
    boolean similar;

    @Parameter(
            required = false,
            persist = false,
            label = "Likeness",
            style = Option.PERCENT,
            description = "From 0 to 100: how like the examples an object must be.")
    @Option.Needs("similar")
    Double likeness = (double) ObjectFill.USUAL_LIKENESS;

    @Parameter(
            required = false,
            persist = false,
            label = "Examples",
            description = "With similar and no seed, the numbers of the objects to take as examples; by default all.")
    @Option.Needs("similar")
    @Nullable
    String examples;

    @Parameter(
            required = false,
            persist = false,
            label = "Avoid",
            description = "With similar, points whose objects are not wanted, as [x y; x y slice; ...].")
    @Option.Needs("similar")
    @Nullable
    String avoid;

    @Parameter(
            required = false,
            persist = false,
            label = "Examples from",
            autoFill = false,
            description = "With similar, another image, whose objects are the examples.")
    @Option.Needs("similar")
    @Nullable
    ImagePlus like;

    @Parameter(
            required = false,
            persist = false,
            label = "All channels",
            description = "Judges by every channel of a composite.")
    boolean allchannels;

    @Parameter(
            required = false,
            persist = false,
            label = "Model",
            style = Option.OPEN,
            description =
                    "A file that Learn Objects wrote. With similar it needs no examples, and a click gives the outline that was learned.")
    @Nullable
    String model;

    @Parameter(
            required = false,
            persist = false,
            label = "Replace guesses",
            description = "With similar, first removes the layer's guesses that nobody has touched.")
    @Option.Needs("similar")
    boolean replace;

    @Parameter(
            required = false,
            persist = false,
            label = "Unlike",
            description =
                    "With similar, counter-examples as [x y; x y slice; ...]: objects more like these than like the examples are left out.")
    @Option.Needs("similar")
    @Nullable
    String unlike;

    @Parameter(
            required = false,
            persist = false,
            label = "Only within layer",
            style = Option.LAYER,
            description = "With similar, searches only inside the objects of this layer.")
    @Option.Needs("similar")
    @Nullable
    String within;

    @Parameter(
            required = false,
            persist = false,
            label = "Cells around layer",
            style = Option.LAYER,
            description =
                    "In place of seeds: finds the whole cell round each object of this layer, under the same number.")
    @Nullable
    String around;

    public ObjectFillCommand() {
        super("Object Fill...");
        output = "objects";
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList(
                "x", "y", "layer", "similar", "likeness", "within", "around", "output", "color", "value", "paint");
    }

    @Override
    public Request request() {
        return requestBy(model == null ? null : Model.load(model));
    }

    /** With a model that is in memory already. */
    Request requestBy(@Nullable Model learned) {
        boolean hasSeeds = x != null || seeds != null;
        if ((similar || around != null) && object != null) {
            throw new FillException(
                    (similar ? "similar" : "around") + " makes new objects, so it does not go with object=.");
        }
        if (around != null && (similar || hasSeeds || include != null || exclude != null || model != null)) {
            throw new FillException("around= takes the place of seeds, and does not go with similar or model=.");
        }
        if (replace && !"objects".equals(output)) throw new FillException("replace needs output=objects.");

        ClickFinder clicks = new ClickFinder(
                brushwork(),
                include,
                exclude,
                learned,
                object != null && !hasSeeds && (include != null || exclude != null));
        Finder finder = around != null
                ? new AroundFinder(brushwork(), around)
                : similar
                        ? new SimilarFinder(
                                clicks,
                                new ExampleSource(examples, like, learned, unlike),
                                likeness,
                                avoid,
                                within,
                                replace,
                                hasSeeds)
                        : clicks;
        Channels usual = learned != null
                ? learned.channels()
                : like != null
                        ? ExampleSource.layerIn(StoredObjects.read(like).set, layer)
                                .channels()
                        : Channels.UNKNOWN;
        return request(finder, judged(allchannels, usual), target(similar));
    }
}
