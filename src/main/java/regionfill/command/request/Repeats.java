package regionfill.command.request;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import regionfill.command.option.Shade;
import regionfill.control.FillException;

/** Collects a fill's results: that of the plane that was asked for, and then those of the others. */
public final class Repeats {
    public final Shade ink;
    public final List<Result> results = new ArrayList<>();
    private final BiFunction<Site, Finding, Result> refine;

    public Repeats(Shade ink, BiFunction<Site, Finding, Result> refine) {
        this.ink = ink;
        this.refine = refine;
    }

    public Result add(Site site, Finding finding) {
        Result result = refine.apply(site, finding);
        results.add(result);
        return result;
    }

    /** On every frame, and on every slice unless the fill runs through z. */
    public void onEveryPlane(Function<Site, Finding> search) {
        Result first = results.get(0);
        Site site = first.request.site;
        ImagePlus image = site.planes.image;
        boolean bySlice = !site.throughZ() && !first.finding.anySlice;
        if (bySlice && first.spansSlices()) {
            throw new FillException("stack repeats the seeds on every slice, so they must all be given in one.");
        }
        int slices = bySlice ? image.getNSlices() : 1;
        for (int plane = 0; plane < slices * image.getNFrames(); plane++) {
            site.monitor.progress(plane, (long) slices * image.getNFrames());
            if (site.monitor.isCanceled()) throw new CancellationException();
            Site other = site.in(plane / slices + 1, bySlice ? Integer.valueOf(plane % slices + 1) : null);
            if (other.planes.frame == site.planes.frame && other.planes.slice == site.planes.slice) continue;
            try {
                add(other, search.apply(other));
            } catch (FillException e) {
                throw new FillException("In " + other.planes.placeText() + ": " + e.getMessage());
            }
        }
    }
}
