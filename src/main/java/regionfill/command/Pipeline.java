package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.document.InpaintRecord;
import regionfill.imagej.measure.Gauge;
import regionfill.imagej.measure.Measurement;
import regionfill.imagej.measure.Results;
import regionfill.imagej.planes.OnView;
import regionfill.imagej.planes.Planes;
import regionfill.imagej.undo.Edit;
import regionfill.objects.Category;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.recipe.Document;
import regionfill.recipe.Outlines;
import regionfill.region.Box;

/** The one line along which every fill passes: find, refine, measure and deliver. */
@Internal
public final class Pipeline implements Rehearsal {
    public final Series results;
    private final Request request;
    private final Document document;
    private final List<Found> found;

    private Pipeline(Request request, boolean eachApart, Monitor monitor) {
        this.request = request;
        Planes planes = request.judged.planes;
        boolean readsObjects = request.target.isObjects()
                || request.finder.readsObjects()
                || (request.finish.measure && InpaintRecord.exists(planes.image));
        document =
                readsObjects ? ImageDocument.of(planes.image).document() : new Document(new ObjectSet(planes.grid()));
        Site site = new Site(request, document.objects, eachApart, monitor);
        found = request.reach.stack
                ? request.finder.findInStack(site)
                : Collections.singletonList(request.finder.find(site));
        results = new Series(found.stream().map(Result::refine).collect(Collectors.toList()));
    }

    /**
     * Finds the regions, and changes nothing.
     *
     * @param eachApart whether each seed's region is wanted, even if the output needs only their union */
    public static Pipeline find(Request request, boolean eachApart, Monitor monitor) {
        return new Pipeline(request, eachApart, monitor);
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
        Document after = request.target.isObjects() ? document.after(ObjectsOutput.of(results)) : document;
        List<Measurement> rows = new ArrayList<>();
        if (request.finish.measure) results.forEach(result -> measure(result, after.objects, rows));
        if (monitor.isCanceled()) throw new CancellationException();
        IJ.showStatus(title + ": " + results.summary());
        ImagePlus holder;
        try (Edit edit = new Edit(results.image())) {
            if (request.target.isObjects()) {
                ImageDocument.of(results.image()).commit(document, after, request.target.destination.layer, monitor);
            }
            holder = Output.of(request.target.output).deliver(results, edit);
            describe(holder);
            edit.commit();
        }
        if (request.finish.measure) Results.add(rows, false);
        return new Outcome(holder, title, request.arguments(results.first.found.notes.settled), choices(), warnings());
    }

    private void measure(Result result, ObjectSet objects, List<Measurement> rows) {
        List<Gauge> gauges = Gauge.of(result.planes(), request.finish.eachChannel, true, null);
        boolean volumes = result.site.throughZ()
                || result.numbered.values().stream()
                        .anyMatch(part -> part.bits().bounds().depth() > 1);
        boolean areObjects = request.target.isObjects() || result.found.kind == Found.Kind.OBJECTS;
        boolean withLayer = areObjects && objects.hasNamedLayers();
        boolean withClass = areObjects && objects.hasClasses();
        Layer layer = objects.layer(
                request.target.isObjects() ? request.target.destination.layer : result.found.notes.sourceLayer);
        result.numbered.forEach((number, part) -> {
            if (result.site.monitor.isCanceled()) throw new CancellationException();
            if (result.isAbsent(part)) return;
            ImageObject object = layer.get(result.planes().frame, number);
            for (Gauge gauge : gauges) {
                rows.add(new Measurement(gauge, number, part.bits(), volumes)
                        .of(layer.name, object != null ? object.category : Category.NONE, withLayer, withClass));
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
        List<String> warnings = results.stream()
                .flatMap(result -> result.warnings().stream())
                .distinct()
                .collect(Collectors.toList());
        Outlines outlines = results.first.found.notes.outlines;
        if (outlines == null) return warnings;
        Set<Integer> numbers = results.stream()
                .flatMap(result -> result.numbered.keySet().stream())
                .collect(Collectors.toSet());
        if (request.target.isObjects()) results.first.site.layer().all().forEach(object -> numbers.add(object.number));
        warnings.addAll(outlines.events(numbers));
        return warnings;
    }
}
