package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import regionfill.command.output.Output;
import regionfill.command.output.Previews;
import regionfill.command.request.Finding;
import regionfill.command.request.Request;
import regionfill.command.request.Result;
import regionfill.command.request.Site;
import regionfill.control.Internal;
import regionfill.imagej.Edit;
import regionfill.imagej.Gauge;
import regionfill.imagej.Measurement;
import regionfill.imagej.Results;
import regionfill.region.Box;

/** The one line along which every fill passes: find, refine, measure, deliver. */
@Internal
public final class Pipeline {
    private final Request request;
    private final Finding finding;
    private final Output output;
    public final Result result;

    Pipeline(Request request, Finding finding, Output output) {
        this.request = request;
        this.finding = finding;
        this.output = output;
        result = new Result(request, finding, output.needsNumbers());
    }

    /** The settings that the fill chose by itself, a line for each seed; or nothing. */
    public String choices() {
        return String.join("\n", finding.choices);
    }

    /** What delivering would do in the current slice. The image is neither touched nor locked. */
    public List<Roi> preview(boolean outlineOnly) {
        return outlineOnly ? Previews.outline(request.site, result.all) : output.preview(request, result);
    }

    Outcome deliver(String title) {
        Site site = request.site;
        List<Measurement> rows = request.measure ? measure() : Collections.emptyList();

        if (site.monitor.isCanceled()) throw new CancellationException();
        IJ.showStatus(title + result.summary());
        ImagePlus holder;
        try (Edit edit = new Edit(site.planes.image)) {
            holder = output.deliver(request, result, edit);
            describe(holder);
            edit.commit();
        }
        if (request.measure) Results.add(rows);
        for (int number : result.empty())
            IJ.log(title + "object " + number + " of \"" + site.planes.image.getTitle() + "\" ended with no pixel.");
        return new Outcome(holder, request.arguments, choices());
    }

    private void describe(ImagePlus holder) {

        Box box = result.all.bits().bounds();
        holder.setProp("fill.pixels", Long.toString(result.all.size()));
        holder.setProp("fill.bounds", box.minX + " " + box.minY + " " + box.width() + " " + box.height());
        holder.setProp("fill.settings", choices());
    }

    private List<Measurement> measure() {
        Site site = request.site;
        List<Gauge> gauges = Gauge.of(site.planes, request.eachChannel);
        List<Measurement> rows = new ArrayList<>();
        result.numbered.forEach((number, part) -> {
            for (Gauge gauge : gauges) rows.add(new Measurement(gauge, number, part.bits(), site.throughZ()));
        });
        return rows;
    }
}
