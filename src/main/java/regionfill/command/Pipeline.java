package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import regionfill.command.output.Output;
import regionfill.command.output.Previews;
import regionfill.command.request.Request;
import regionfill.command.request.Result;
import regionfill.command.request.Series;
import regionfill.control.Internal;
import regionfill.imagej.Edit;
import regionfill.imagej.Gauge;
import regionfill.imagej.Measurement;
import regionfill.imagej.Results;
import regionfill.region.Box;

/** The end of the one line along which every fill passes: what was found and refined is measured and delivered. */
@Internal
public final class Pipeline {
    public final Series results;
    private final Output output;

    Pipeline(Series results, Output output) {
        this.results = results;
        this.output = output;
    }

    /** The settings that the fill chose by itself, a line for each seed; or nothing. */
    public String choices() {
        return results.stream()
                .flatMap(result -> result.finding.choices.stream())
                .collect(Collectors.joining("\n"));
    }

    /** What was found, in words for a dialog. */
    public String report() {
        return Stream.concat(Stream.of(results.summary()), Stream.concat(warnings("").stream(), Stream.of(choices())))
                .collect(Collectors.joining("\n"))
                .trim();
    }

    /** What delivering would do in the current slice. The image is neither touched nor locked. */
    public List<Roi> preview(boolean outlineOnly) {
        return outlineOnly ? Previews.outlines(results.first) : output.preview(results.first);
    }

    Outcome deliver(String title) {
        Request request = results.first.request;
        List<Measurement> rows = new ArrayList<>();
        if (request.measure) results.forEach(result -> measure(result, rows));
        if (request.site.monitor.isCanceled()) throw new CancellationException();
        IJ.showStatus(title + results.summary());
        ImagePlus holder;
        try (Edit edit = new Edit(results.image())) {
            holder = output.deliver(results, edit);
            describe(holder);
            edit.commit();
        }
        if (request.measure) Results.add(rows);
        return new Outcome(holder, results.arguments, choices(), warnings(title));
    }

    private static void measure(Result result, List<Measurement> rows) {
        List<Gauge> gauges = Gauge.of(result.planes(), result.request.eachChannel);
        boolean volumes = result.request.site.throughZ()
                || result.numbered.values().stream()
                        .anyMatch(part -> part.bits().bounds().depth() > 1);
        result.numbered.forEach((number, part) -> {
            if (result.request.site.monitor.isCanceled()) throw new CancellationException();
            if (result.finding.isFollowing() && part.bits().isEmpty()) return;
            for (Gauge gauge : gauges) rows.add(new Measurement(gauge, number, part.bits(), volumes));
        });
    }

    private void describe(ImagePlus holder) {
        Box box = results.bounds();
        holder.setProp("fill.pixels", Long.toString(results.pixels()));
        holder.setProp("fill.bounds", box.minX + " " + box.minY + " " + box.width() + " " + box.height());
        holder.setProp("fill.settings", choices());
    }

    private List<String> warnings(String title) {
        List<String> warnings = new ArrayList<>();
        for (Result result : results) result.warnings().forEach(warning -> warnings.add(title + warning));
        return warnings.stream().distinct().collect(Collectors.toList());
    }
}
