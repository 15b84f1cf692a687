package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Color;
import java.util.List;
import java.util.concurrent.CancellationException;
import regionfill.Region;
import regionfill.imagej.Masks;
import regionfill.imagej.Painting;
import regionfill.imagej.Planes;
import regionfill.imagej.Selections;
import regionfill.region.Box;

/** Puts a fill's result where its output option says, and tells the user. */
final class Delivery {
    private final FillCommand command;
    private final Job job;
    private final Planes planes;
    private final Region region;
    private String remark = "";

    Delivery(FillCommand command, Job job, Region region) {
        this.command = command;
        this.job = job;
        this.planes = job.planes;
        this.region = region;
    }

    ImagePlus paint(Painting painting) {
        ImagePlus holder = painting.apply(command.output.equals("copy"), "run(" + command.arguments() + ");");
        remark = painting.remark();
        return holder;
    }

    /** The outputs that paint nothing. */
    ImagePlus handOver(List<Region> parts) {
        if (job.monitor.isCanceled()) throw new CancellationException();
        if (command.output.equals("mask")) return Masks.mask(planes, region, job.spansSlices());
        if (command.output.equals("labels")) return Masks.labels(planes, parts, job.spansSlices());
        if (command.output.equals("selection")) select();
        if (command.output.equals("overlay")) {
            int alpha = (int) Math.round(command.opacity * 2.55);
            Color fill = new Color(job.ink(true).displayed(planes) | alpha << 24, true);
            Selections.addToOverlay(planes, Selections.trace(region.bits(), job.monitor), fill);
        }
        return planes.image;
    }

    private void select() {
        if (job.spansSlices()) {
            Selections.selectInOverlay(planes, Selections.trace(region.bits(), job.monitor), command.add);
            return;
        }
        Roi old = command.add ? Selections.area(planes.image) : null;
        Region all = old == null
                ? region
                : region.union(job.whole().where(Selections.mask(old)).find());
        Roi outline = Selections.trace(all.bits(), job.monitor).get(planes.slice - 1);
        // Deleting the old one keeps it for Restore Selection.
        planes.image.deleteRoi();
        if (outline != null) planes.image.setRoi(outline);
    }

    void describe(ImagePlus holder) {
        Box box = region.bits().bounds();
        long pixels = region.size();
        holder.setProp("fill.pixels", Long.toString(pixels));
        holder.setProp(
                "fill.bounds",
                box.minX + " " + box.minY + " " + (box.maxX - box.minX + 1) + " " + (box.maxY - box.minY + 1));
        holder.setProp("fill.settings", command.choices());
        IJ.showStatus(command.name.replace("...", ": ") + summary(pixels, box) + remark);
    }

    static String summary(long pixels, Box box) {
        if (box.isEmpty()) return "no pixels";
        return pixels + (pixels == 1 ? " pixel, " : " pixels, ") + (box.maxX - box.minX + 1) + " x "
                + (box.maxY - box.minY + 1) + (box.maxZ > box.minZ ? " x " + (box.maxZ - box.minZ + 1) : "") + " at "
                + box.minX + ", " + box.minY;
    }
}
