package regionfill.imagej.undo;

import ij.ImagePlus;
import java.util.Arrays;
import regionfill.imagej.color.Luts;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Backup;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;

/** The pixels that a fill changed in one channel and frame, and the LUT, before and after. */
final class PixelChange implements Change {
    private final int channel;
    private final int frame;
    private final int[] shape;
    private final int[] tableBefore;
    private int[] tableAfter;
    private Backup before;
    private Backup after;

    PixelChange(Planes planes, BitMask mask) {
        channel = planes.channel;
        frame = planes.frame;
        shape = shapeOf(planes.image);
        tableBefore = tableOf(planes.image);
        tableAfter = tableBefore;
        before = Backup.of(pixelsOf(planes.image), mask.strips());
        after = before;
    }

    private Raster pixelsOf(ImagePlus image) {
        return Raster.of(new Planes(image, channel, null, frame).stored());
    }

    private static int[] tableOf(ImagePlus image) {
        return image.getBitDepth() == 8 ? Luts.of(image) : new int[0];
    }

    private static int[] shapeOf(ImagePlus image) {
        int[] shape = Arrays.copyOf(image.getDimensions(), 6);
        shape[5] = image.getBitDepth();
        return shape;
    }

    /** Notes the result, and drops the pixels that the fill left as they were. */
    void finish(ImagePlus image) {
        Raster pixels = pixelsOf(image);
        before = before.changedIn(pixels);
        after = Backup.of(pixels, before.strips());
        tableAfter = tableOf(image);
    }

    /** Takes back a painting that was never finished. */
    void revert(ImagePlus image) {
        Raster pixels = pixelsOf(image);
        if (!before.isIn(pixels)) before.restore(pixels);
        if (!Arrays.equals(tableBefore, tableOf(image))) Luts.set(image, tableBefore);
    }

    @Override
    public long bytes() {
        return before.bytes() + after.bytes() + 8L * tableBefore.length;
    }

    @Override
    public void check(ImagePlus image, boolean back) {
        if (!Arrays.equals(shape, shapeOf(image))) {
            throw Change.refusal(back, "the image's size or type has changed.");
        }
        Raster pixels = pixelsOf(image);
        if (!after.isIn(pixels) && !before.isIn(pixels)) {
            throw Change.refusal(back, "something else has edited its pixels.");
        }
        int[] table = tableOf(image);
        if (changesTable() && !Arrays.equals(tableBefore, table) && !Arrays.equals(tableAfter, table)) {
            throw Change.refusal(back, "something else has changed the LUT.");
        }
    }

    private boolean changesTable() {
        return !Arrays.equals(tableBefore, tableAfter);
    }

    @Override
    public void replay(ImagePlus image, boolean back) {
        (back ? before : after).restore(pixelsOf(image));
        ContrastChange.follow(new Planes(image, channel, null, frame), before.strips());
        if (changesTable()) Luts.set(image, back ? tableBefore : tableAfter);
        image.changes = true;
        image.updateAndDraw();
    }
}
