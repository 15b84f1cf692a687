package regionfill.command.output;

import ij.ImagePlus;
import ij.gui.Roi;
import regionfill.Region;
import regionfill.command.request.Request;
import regionfill.command.request.Result;
import regionfill.command.request.Site;
import regionfill.imagej.Edit;
import regionfill.imagej.Selections;

/** The selection; or through z, where ImageJ has none, outlines in the overlay. */
final class SelectionOutput implements Output {
    @Override
    public ImagePlus deliver(Request request, Result result, Edit edit) {
        Site site = request.site;
        ImagePlus image = site.planes.image;
        if (site.spansSlices()) {
            Selections.selectInOverlay(
                    site.planes, Selections.trace(result.all.bits(), site.monitor), request.finish.add);
            return image;
        }
        Roi old = request.finish.add ? Selections.area(image) : null;
        Region all = old == null
                ? result.all
                : result.all.union(site.whole().where(Selections.mask(old)).find());
        Selections.select(
                site.planes, Selections.trace(all.bits(), site.monitor).get(site.planes.slice - 1));

        return image;
    }

    @Override
    public boolean reads(String key) {
        return key.equals("add");
    }

    @Override
    public boolean replacesSelection() {
        return true;
    }
}
