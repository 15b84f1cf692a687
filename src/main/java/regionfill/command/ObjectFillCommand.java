package regionfill.command;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.Fills;
import regionfill.ObjectFill;
import regionfill.Region;
import regionfill.command.option.NumberText;
import regionfill.command.option.Option;
import regionfill.command.option.Shade;
import regionfill.command.request.Finding;
import regionfill.command.request.Repeats;
import regionfill.command.request.Result;
import regionfill.command.request.Seeds;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.imagej.ObjectLayer;
import regionfill.imagej.Planes;
import regionfill.imagej.Selections;
import regionfill.spread.object.Match;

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
    Double likeness = (double) ObjectFill.USUAL_LIKENESS;

    @Parameter(
            required = false,
            persist = false,
            label = "Examples",
            description = "With similar and no seed, the numbers of the objects to take as examples; by default all.")
    @Nullable
    String examples;

    @Parameter(
            required = false,
            persist = false,
            label = "Avoid",
            description = "With similar, points whose objects are not wanted, as [x y; x y slice; ...].")
    @Nullable
    String avoid;

    @Parameter(
            required = false,
            persist = false,
            label = "Examples from",
            autoFill = false,
            description = "With similar, another image, whose objects are the examples.")
    @Nullable
    ImagePlus like;

    @Parameter(
            required = false,
            persist = false,
            label = "All channels",
            description = "Judges by every channel of a composite.")
    boolean allchannels;

    private AtomicReference<@Nullable List<Match>> memo = new AtomicReference<>();

    public ObjectFillCommand() {
        super("Object Fill...");
        output = "objects";
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList("x", "y", "similar", "likeness", "output", "color", "value", "paint");
    }

    @Override
    Seeding seeding() {
        return corrects() || ((examples != null || like != null) && x == null && seeds == null)
                ? Seeding.NONE
                : similar ? Seeding.OPTIONAL : Seeding.NEEDED;
    }

    /** Shares one search among runs that differ only in their likeness. */
    @Internal
    public void remember(AtomicReference<@Nullable List<Match>> search) {
        memo = search;
    }

    private boolean corrects() {
        return object != null && x == null && seeds == null && (include != null || exclude != null);
    }

    /** A wall would cut off what a corrected object has beyond it. To search only the object that the last fill selected is never meant. */
    @Override
    @Nullable
    Roi wall(ImagePlus target, List<long[]> starts) {
        Roi wall = super.wall(target, starts);
        return corrects() || (wall != null && similar && Selections.isMadeByFill(wall)) ? null : wall;
    }

    @Override
    Finding search(Site site, Shade ink) {
        if (!similar && (likeness != ObjectFill.USUAL_LIKENESS || examples != null || avoid != null || like != null)) {
            throw new FillException("likeness=, examples=, avoid= and like= need similar.");
        }
        if (similar && object != null) {
            throw new FillException("similar makes new objects, so it does not go with object=.");
        }
        ObjectFill fill = start(site);

        List<long[]> inside = points(site, "include", include);
        List<long[]> outside = points(site, "exclude", exclude);
        if (corrects() && site.objects != null) {
            fill.correct(site.bare(site.whole()).of(site.objects.mask(site.target)));
            recall(inside, site.objects.clicks(site.target, true), outside);
            recall(outside, site.objects.clicks(site.target, false), inside);
        }
        inside.forEach(fill::include);
        outside.forEach(fill::exclude);
        Finding finding = similar ? likeExamples(site, fill, ink) : painted(site, fill, ink);

        return finding.competing(true).clicked(inside, outside);
    }

    private ObjectFill start(Site site) {
        Planes planes = site.planes;
        ObjectFill fill =
                site.seeded(Fills::object, planes.hasUnorderedPalette() ? planes.displayed() : judged(planes));
        if (allchannels) site.otherChannels().forEach(fill::channel);
        if (site.throughZ()) fill.sliceSpacing(planes.sliceSpacing());
        if (site.seeds.isEmpty()) fill.plane(planes.slice - 1);
        return output.equals("weight") ? fill.softEdge() : fill;
    }

    /** Follows the objects both ways through the frames, or through the slices of a stack that has no frames. */
    @Override
    void repeat(Repeats repeats) {
        Result first = repeats.results.get(0);
        Planes planes = first.planes();
        boolean bySlice = planes.image.getNFrames() == 1 && !first.request.site.throughZ();
        if (corrects() || (bySlice && first.spansSlices())) {
            throw new FillException("stack follows objects from seeds in one plane.");
        }
        for (int step = -1; step <= 1; step += 2) {
            Result before = first;
            for (int time = (bySlice ? planes.slice : planes.frame) + step;
                    time >= 1 && time <= (bySlice ? planes.image.getNSlices() : planes.image.getNFrames());
                    time += step) {
                Site site = first.request
                        .site
                        .in(bySlice ? planes.frame : time, bySlice ? Integer.valueOf(time) : null)
                        .withoutSeeds();
                before = followed(repeats, before, site, bySlice ? step : 0);
            }
        }
    }

    private Result followed(Repeats repeats, Result before, Site site, int slices) {
        ObjectFill fill = start(site).follow(start(before.request.site.withoutSeeds()), before.found, slices);
        Iterator<Region> found = fill.findEach().iterator();
        SortedMap<Integer, Region> regions = new TreeMap<>(before.numbered);
        regions.replaceAll((number, old) -> found.next());
        Finding finding = new Finding(
                () -> Region.union(new ArrayList<>(regions.values())), () -> regions, coat(site, repeats.ink));
        Iterator<Region> earlier = before.found.iterator();
        regions.forEach((number, now) -> {
            if (!earlier.next().bits().isEmpty() && now.bits().isEmpty()) {
                finding.warnings.add("object " + number + " is lost in " + site.planes.placeText() + ".");
            }
        });
        return repeats.add(site, finding.sharing(this::share).following());
    }

    private static List<long[]> points(Site site, String key, @Nullable String text) {
        return text == null ? new ArrayList<>() : Seeds.parse(key, text, site.planes);
    }

    /** Puts the earlier clicks first, but for those that a new one takes back. */
    private static void recall(List<long[]> clicks, List<long[]> earlier, List<long[]> contrary) {
        clicks.addAll(
                0,
                earlier.stream()
                        .filter(old -> contrary.stream().noneMatch(click -> Arrays.equals(click, old)))
                        .collect(Collectors.toList()));
    }

    private Finding likeExamples(Site site, ObjectFill fill, Shade ink) {
        fill.similar().likeness(likeness).remembering(memo);
        points(site, "avoid", avoid).forEach(fill::avoid);
        if (like != null) return likeThoseOf(like, site, fill, ink);
        if (examples != null && !site.seeds.isEmpty()) {
            throw new FillException("Give either seeds or examples=, not both.");
        }
        if (!site.seeds.isEmpty()) return painted(site, fill, ink);
        ObjectLayer layer = new ObjectLayer(site.planes);
        SortedMap<Integer, Region> known = examplesOf(site, layer);
        if (known.isEmpty()) throw new FillException("similar needs examples: give seeds, or make some objects first.");
        known.values().forEach(fill.plane(site.planes.slice - 1)::example);

        Supplier<SortedMap<Integer, Region>> each = () -> {
            // As objects, the examples are there already.
            SortedMap<Integer, Region> all = site.objects != null ? new TreeMap<>() : new TreeMap<>(known);
            int number = layer.nextNumber();
            for (Region found : fill.findEach()) all.put(number++, found);
            return all;
        };
        boolean elsewhere = known.values().stream()
                .anyMatch(example ->
                        example.size() > example.plane(site.planes.slice - 1).size());
        Finding finding = new Finding(fill::find, each, coat(site, ink));
        if (stack && site.objects != null) {
            finding.warnings.add(
                    "stack follows only the new objects: to follow an example, give its object= and a seed.");
        }
        return finding.sharing(this::share).inAnySlice(elsewhere);
    }

    private SortedMap<Integer, Region> examplesOf(Site site, ObjectLayer layer) {
        SortedMap<Integer, Region> known = new TreeMap<>();
        for (int number : examples == null ? layer.numbers() : NumberText.objects("examples", examples, layer)) {
            if (!layer.numbers().contains(number)) {
                throw new FillException(
                        "Object " + number + " can be no example, since it is not in frame " + site.planes.frame + ".");
            }
            known.put(number, site.bare(site.whole()).of(layer.mask(number)));
        }
        return known;
    }

    private Finding likeThoseOf(ImagePlus other, Site site, ObjectFill fill, Shade ink) {
        ImagePlus own = site.planes.image;
        if (other.getBitDepth() != own.getBitDepth() || other.getNChannels() != own.getNChannels()) {
            throw new FillException("\"" + own.getTitle() + "\" differs in type or channels from \"" + other.getTitle()
                    + "\", which holds the examples.");
        }
        Planes planes = new Planes(other, site.planes.channel, null, null);
        Site there = new Site(
                calibrated ? planes.calibrated() : planes, Collections.emptyList(), new Site.Options(), site.monitor);
        ObjectLayer layer = new ObjectLayer(planes);
        SortedMap<Integer, Region> known = examplesOf(there, layer);
        if (known.isEmpty()) {
            throw new FillException("\"" + other.getTitle() + "\" has no objects to take as examples"
                    + (layer.count() > 0 ? " in the frame on view." : "."));
        }
        ObjectFill teacher = start(there);
        known.values().forEach(teacher::example);
        Finding finding = painted(site, fill.like(teacher), ink);
        if (Math.abs(Math.log(own.getCalibration().pixelWidth / other.getCalibration().pixelWidth)) > 0.1) {
            finding.warnings.add("\"" + own.getTitle()
                    + "\" has another pixel size than the examples, and sizes are compared in pixels.");
        }
        return finding;
    }
}
