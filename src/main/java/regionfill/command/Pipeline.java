package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.Region;
import regionfill.command.output.ObjectsOutput;
import regionfill.command.output.Output;
import regionfill.command.output.Previews;
import regionfill.command.request.Found;
import regionfill.command.request.Request;
import regionfill.command.request.Result;
import regionfill.command.request.Series;
import regionfill.command.request.Site;
import regionfill.control.Internal;
import regionfill.control.Monitor;
import regionfill.imagej.measure.Gauge;
import regionfill.imagej.measure.Measurement;
import regionfill.imagej.measure.Results;
import regionfill.imagej.overlay.InpaintRecord;
import regionfill.imagej.overlay.StoredObjects;
import regionfill.imagej.planes.OnView;
import regionfill.imagej.planes.Planes;
import regionfill.imagej.undo.Edit;
import regionfill.objects.Category;
import regionfill.objects.ImageObject;
import regionfill.objects.ObjectSet;
import regionfill.region.Box;

/** The one line along which every fill passes: find, refine, measure and deliver. */
@Internal
public final class Pipeline implements Rehearsal {
    /** Of the remarks on single objects, the Log gets so many. */
    private static final int MOST_REMARKS = 60;

    public final Series results;
    private final Request request;
    private final @Nullable StoredObjects stored;
    private final List<Found> found;

    private Pipeline(Request request, boolean eachApart, Monitor monitor, Function<Site, List<Found>> finding) {
        this.request = request;
        stored = request.target.isObjects()
                        || request.finder.readsObjects()
                        || (request.finish.measure && InpaintRecord.exists(request.judged.planes.image))
                ? StoredObjects.read(request.judged.planes.image)
                : null;
        Site site = new Site(
                request, stored != null ? stored.set : new ObjectSet(request.judged.planes.grid()), eachApart, monitor);
        List<ImageObject> displaced =
                request.target.isObjects() ? request.finder.displaced(site) : Collections.emptyList();
        if (!displaced.isEmpty()) {
            site = new Site(request, site.objects.with(site.layer().displacing(displaced)), eachApart, monitor);
        }
        found = finding.apply(site);
        results = new Series(found.stream().map(Result::refine).collect(Collectors.toList()));
    }

    /**
     * Finds the regions, and changes nothing.
     *
     * @param eachApart whether each seed's region is wanted, even if the output needs only their union */
    public static Pipeline find(Request request, boolean eachApart, Monitor monitor) {
        return new Pipeline(
                request,
                eachApart,
                monitor,
                site -> request.reach.stack
                        ? request.finder.findInStack(site)
                        : Collections.singletonList(request.finder.find(site)));
    }

    /** What was found here, for a request that differs only in its likeness. Nothing is searched, so the objects must be as they were. */
    public Pipeline again(Request other, Monitor monitor) {
        return new Pipeline(
                other,
                false,
                monitor,
                site -> found.stream().map(earlier -> earlier.at(site)).collect(Collectors.toList()));
    }

    /** The settings that the fill chose by itself, a line for each seed; or nothing. */
    private String choices() {
        return found.stream()
                .flatMap(one -> one.notes.choices.stream())
                .distinct()
                .collect(Collectors.joining("\n"));
    }

    @Override
    public String report() {
        return Stream.concat(Stream.of(results.summary()), Stream.concat(warnings().stream(), Stream.of(choices())))
                .collect(Collectors.joining("\n"))
                .trim();
    }

    @Override
    public List<Roi> preview(boolean outlineOnly) {
        Planes planes = results.first.planes();
        if (planes.frame != OnView.frame(planes.image) || planes.slice != OnView.slice(planes.image)) {
            return Collections.emptyList();
        }
        return outlineOnly || planes.channel != OnView.channel(planes.image)
                ? Previews.outlines(results.first)
                : Output.of(request.target.output).preview(results.first);
    }

    @Override
    public List<Roi> inSource() {
        Region taken = results.first.found.notes.taken;
        return taken == null
                ? Collections.emptyList()
                : Previews.outlines(Collections.singleton(taken), results.first.site);
    }

    /** The image must be locked. */
    public Outcome deliver(String title) {
        Monitor monitor = results.first.site.monitor;
        ObjectSet objects = request.target.isObjects() ? ObjectsOutput.of(results) : results.first.site.objects;
        List<Measurement> rows = new ArrayList<>();
        if (request.finish.measure) results.forEach(result -> measure(result, objects, rows));
        if (monitor.isCanceled()) throw new CancellationException();
        IJ.showStatus(title + ": " + results.summary());
        ImagePlus holder;
        try (Edit edit = new Edit(results.image())) {
            if (stored != null && request.target.isObjects()) stored.write(objects, request.target.layer, monitor);
            holder = Output.of(request.target.output).deliver(results, edit);
            describe(holder);
            edit.commit();
        }
        if (request.finish.measure) Results.add(rows, false);
        return new Outcome(holder, title, request.arguments(results.first.found.notes.settled), choices(), warnings());
    }

    private void measure(Result result, ObjectSet objects, List<Measurement> rows) {
        List<Gauge> gauges = Gauge.of(result.planes(), request.finish.eachChannel, true);
        boolean volumes = result.site.throughZ()
                || result.numbered.values().stream()
                        .anyMatch(part -> part.bits().bounds().depth() > 1);
        boolean areObjects = request.target.isObjects() || result.found.kind == Found.Kind.OBJECTS;
        boolean withLayer = areObjects && objects.hasNamedLayers();
        boolean withClass = areObjects && objects.hasClasses();
        String layer = request.target.isObjects() ? request.target.layer : result.found.notes.sourceLayer;
        result.numbered.forEach((number, part) -> {
            if (result.site.monitor.isCanceled()) throw new CancellationException();
            if (result.isAbsent(part)) return;
            for (Gauge gauge : gauges) {
                rows.add(new Measurement(gauge, number, part.bits(), volumes)
                        .of(layer, withClass ? result.category(number) : Category.NONE, withLayer, withClass));
            }
        });
    }

    private void describe(ImagePlus holder) {
        Box box = results.bounds();
        holder.setProp("fill.pixels", Long.toString(results.pixels()));
        holder.setProp("fill.bounds", box.minX + " " + box.minY + " " + box.width() + " " + box.height());
        holder.setProp("fill.settings", choices());
    }

    private List<String> warnings() {
        Set<Integer> delivered = results.stream()
                .flatMap(result -> result.numbered.keySet().stream())
                .collect(Collectors.toSet());
        List<String> remarks = found.stream()
                .flatMap(one -> one.notes.remarks.stream())
                .filter(remark -> delivered.contains(remark.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.toList());
        List<String> warnings = results.stream()
                .flatMap(result -> result.warnings().stream())
                .distinct()
                .collect(Collectors.toList());
        // Divisions come first, so that a crowded movie's lost objects do not push them out.
        if (remarks.size() > MOST_REMARKS) remarks.sort(Comparator.comparing(remark -> !remark.contains(" divides")));
        warnings.addAll(remarks.subList(0, Math.min(MOST_REMARKS, remarks.size())));
        if (remarks.size() > MOST_REMARKS) {
            warnings.add("there are " + (remarks.size() - MOST_REMARKS) + " more such events.");
        }
        return warnings;
    }
}
