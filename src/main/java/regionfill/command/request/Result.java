package regionfill.command.request;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import regionfill.Partition;
import regionfill.Region;
import regionfill.imagej.Coat;
import regionfill.region.Box;

/** The refined regions that an output delivers. */
public final class Result {
    public final Region all;

    /** By number. It is empty if nothing needs it, so that a plain fill with many seeds does not pay for it. */
    public final SortedMap<Integer, Region> numbered = new TreeMap<>();

    private final Function<Region, Coat> coat;

    /** @param deliversParts whether the output shows each region, and not only their union */
    public Result(Request request, Finding finding, boolean deliversParts) {
        coat = finding.coat;
        if (!deliversParts && !request.measure) {
            all = request.refinement.apply(finding.all.get());
            return;
        }
        List<Region> found = finding.each.get();
        List<Region> refined = found.stream().map(request.refinement).collect(Collectors.toList());
        List<Region> parts = finding.competes ? Partition.fairly(found, refined) : Partition.inOrder(refined);
        if (deliversParts || parts.size() == 1) {
            all = Region.union(parts);
        } else {
            all = request.refinement.apply(Region.union(found));
            parts = Partition.covering(all, parts);
        }
        for (Region part : parts) numbered.put(numbered.size() + 1, part);
    }

    /** The numbers that ended with no pixel. */
    public List<Integer> empty() {
        List<Integer> numbers = new ArrayList<>();
        numbered.forEach((number, part) -> {
            if (part.bits().isEmpty()) numbers.add(number);
        });
        return numbers;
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
