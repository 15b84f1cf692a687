package regionfill.command.request;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import regionfill.Region;
import regionfill.imagej.Coat;
import regionfill.region.Box;

/** The refined regions that an output delivers. */
public final class Result {
    public final Region all;

    /** By number. It is empty if nothing needs it, so that a plain fill with many seeds does not pay for it. */
    public final SortedMap<Integer, Region> numbered = new TreeMap<>();

    private final Function<Region, Coat> coat;

    public Result(Request request, Finding finding, boolean needsNumbers) {
        coat = finding.coat;
        List<Region> each = needsNumbers ? finding.each.get() : Collections.emptyList();
        all = request.refinement.apply(needsNumbers ? Region.union(each) : finding.all.get());
        for (Region part : each) numbered.put(numbered.size() + 1, request.refinement.apply(part));
    }

    public Coat coat(double opacity) {
        Coat full = coat.apply(all);
        return new Coat(full.paint.opacity(opacity), full.inColor);
    }

    public String summary() {
        Box box = all.bits().bounds();
        long pixels = all.size();
        if (box.isEmpty()) return "no pixels";
        return pixels + (pixels == 1 ? " pixel, " : " pixels, ") + box.width() + " x " + box.height()
                + (box.depth() > 1 ? " x " + box.depth() : "") + " at " + box.minX + ", " + box.minY;
    }
}
