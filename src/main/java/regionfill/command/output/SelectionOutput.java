package regionfill.command.output;

import ij.ImagePlus;
import ij.gui.Roi;
import regionfill.Region;
import regionfill.command.request.Series;
import regionfill.command.request.Site;
import regionfill.imagej.document.Selections;
import regionfill.imagej.undo.Edit;
import regionfill.recipe.Destination;

/** The selection; or in several planes, where ImageJ has none, outlines in the overlay. */
final class SelectionOutput implements Output {
    @Override
    public ImagePlus deliver(Series results, Edit edit) {
        Site site = results.first.site;
        ImagePlus image = results.image();
        boolean add = results.request.target.destination.change == Destination.Change.ADD;
        if (results.spansSlices() || results.spansFrames()) {
            Selections.selectInOverlay(image, RegionRois.of(results, site.planes.chosen), add);
            return image;
        }
        Roi old = add ? Selections.area(image) : null;
        Region all = old == null
                ? results.first.all
                : results.first.all.union(
                        site.whole().where(Selections.mask(old)).find());
        Selections.select(
                site.planes, Selections.trace(all.bits(), site.monitor).get(site.planes.slice - 1));
        return image;
    }
}
