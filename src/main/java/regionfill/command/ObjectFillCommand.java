package regionfill.command;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.ObjectFill;
import regionfill.command.find.StepFinder;
import regionfill.command.option.NumberText;
import regionfill.command.option.Option;
import regionfill.command.request.Finder;
import regionfill.command.request.Found;
import regionfill.command.request.Request;
import regionfill.command.request.Seeds;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.ImageMicrograph;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.document.Selections;
import regionfill.imagej.planes.OnView;
import regionfill.objects.Channels;
import regionfill.recipe.AroundStep;
import regionfill.recipe.ClickStep;
import regionfill.recipe.OutlineStep;
import regionfill.recipe.SearchBasis;
import regionfill.recipe.SearchLimits;
import regionfill.recipe.SearchModel;
import regionfill.recipe.SeedPoints;
import regionfill.recipe.SimilarStep;

/** Object Fill: the object under the seed, whatever it looks like. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class ObjectFillCommand extends JudgingCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Points to include",
            description = "Points that must end up inside the object, as [x y; x y slice; ...].")
    @Nullable
    String include;

    @Parameter(
            required = false,
            persist = false,
            label = "Points to exclude",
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
            label = "Least likeness (%)",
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
            label = "Points on unwanted objects",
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
            label = "Points on unlike objects",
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
        boolean hasSeeds = x != null || seeds != null;
        if ((similar || around != null) && object != null) {
            throw new FillException(
                    (similar ? "similar" : "around") + " makes new objects, so it does not go with object=.");
        }
        if (around != null && (similar || hasSeeds || include != null || exclude != null || model != null)) {
            throw new FillException("around= takes the place of seeds, and does not go with similar or model=.");
        }
        if (replace && !"objects".equals(output)) throw new FillException("replace needs output=objects.");
        if (examples != null && like == null && hasSeeds) {
            throw new FillException("Give either seeds or examples=, not both.");
        }
        SearchModel learned = model == null ? null : SearchModel.load(model);
        Channels usual = learned != null
                ? learned.get().channels()
                : like != null
                        ? SearchBasis.layerIn(ImageDocument.of(like).objects(), layer)
                                .channels()
                        : Channels.UNKNOWN;
        boolean corrects = object != null && !hasSeeds && (include != null || exclude != null);
        boolean needsNoSeed = around != null
                || corrects
                || (similar && !hasSeeds && (examples != null || like != null || model != null));
        // To search only the object that the last fill selected is never meant.
        Finder finder = new StepFinder(
                brushwork(),
                needsNoSeed ? Finder.Seeding.NONE : similar ? Finder.Seeding.OPTIONAL : Finder.Seeding.NEEDED,
                Found.Kind.RIVALS,
                selection -> !similar || !Selections.isMadeByFill(selection),
                (site, doubts) -> step(site, learned, doubts));
        return request(finder, judged(allchannels, usual), target(similar));
    }

    private OutlineStep step(Site site, @Nullable SearchModel learned, List<String> doubts) {
        Request request = site.request;
        if (around != null) return new AroundStep(around, request.scope(), request.refinement, request.destination());
        SeedPoints points =
                new SeedPoints(request.seeds, places("include", include, site), places("exclude", exclude, site));
        if (!similar) {
            return new ClickStep(
                    points,
                    learned == null ? null : learned.get(),
                    request.scope(),
                    request.refinement,
                    request.destination());
        }
        SearchBasis basis = SearchBasis.OWN
                .numbered(examples == null ? null : NumberText.objects("examples", examples))
                .in(like == null ? null : teacher(like))
                .by(learned)
                .without(places("unlike", unlike, site), places("avoid", avoid, site));
        Channels picked = site.layer().channels();
        if (request.seeds.isEmpty()
                && like == null
                && learned == null
                && picked.isKnown()
                && !picked.equals(site.judged.channels())
                && !site.planes.chosen) {
            doubts.add("the examples were picked in channel " + picked + ", but the search is in the one on view.");
        }
        return new SimilarStep(
                points,
                basis,
                new SearchLimits(likeness, within, replace),
                request.scope(),
                request.refinement,
                request.destination());
    }

    private static List<long[]> places(String key, @Nullable String text, Site site) {
        return text == null ? Collections.emptyList() : Seeds.parse(key, text, site.planes);
    }

    private SearchBasis.Teacher teacher(ImagePlus other) {
        if (!ImageMicrograph.typeOf(other).equals(ImageMicrograph.typeOf(image()))) {
            throw new FillException("\"" + image().getTitle() + "\" differs in type or channels from \""
                    + other.getTitle() + "\", which holds the examples.");
        }
        return new SearchBasis.Teacher(
                new ImageMicrograph(other),
                SearchBasis.layerIn(ImageDocument.of(other).objects(), layer),
                OnView.frame(other));
    }
}
