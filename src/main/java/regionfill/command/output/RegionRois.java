package regionfill.command.output;

import ij.IJ;
import ij.gui.Roi;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import regionfill.Region;
import regionfill.command.request.Result;
import regionfill.command.request.Series;
import regionfill.imagej.document.Selections;
import regionfill.imagej.planes.Planes;

/** Regions as ROIs that know their planes. */
final class RegionRois {
    private RegionRois() {}

    /** @param inChannel whether they are tied to their channel even where a composite shows all at once */
    static List<Roi> of(Series results, boolean inChannel) {
        return results.stream()
                .flatMap(result -> of(result, result.all, inChannel).stream())
                .collect(Collectors.toList());
    }

    static Collection<Roi> of(Result result, Region region, boolean inChannel) {
        Planes planes = result.planes();
        Map<Integer, Roi> outlines = Selections.trace(region.bits(), result.site.monitor);
        outlines.forEach((z, roi) ->
                Selections.place(roi, planes, z, inChannel || planes.image.getCompositeMode() != IJ.COMPOSITE));
        return outlines.values();
    }
}
