package regionfill.command.output;

import ij.ImagePlus;
import ij.gui.Roi;
import regionfill.Region;
import regionfill.command.request.Series;
import regionfill.command.request.Site;
import regionfill.imagej.Edit;
import regionfill.imagej.Selections;

/** The selection; or in several planes, where ImageJ has none, outlines in the overlay. */
final class SelectionOutput implements Output {
    @Override
    public ImagePlus deliver(Series results, Edit edit) {
        Site site = results.first.request.site;
        ImagePlus image = results.image();
        boolean add = results.first.request.finish.add;
        if (results.spansSlices() || results.spansFrames()) {
            Selections.selectInOverlay(image, Outlines.of(results, site.planes.chosen), add);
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

    @Override
    public boolean replacesSelection() {
        return true;
    }

    @Override
    public boolean reads(String key) {
        return key.equals("add");
    }
}
