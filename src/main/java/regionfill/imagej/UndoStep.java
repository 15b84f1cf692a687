package regionfill.imagej;

import ij.ImagePlus;
import java.util.Arrays;
import regionfill.control.FillException;
import regionfill.pixels.Backup;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;

/** One fill's changed pixels, LUT and history, before and after. It does not keep the image alive. */
final class UndoStep {
    private final int channel;
    private final int frame;
    private final int[] shape;
    private State before;
    private State after;

    private static final class State {
        final Backup pixels;
        final int[] table;
        final String history;

        State(Backup pixels, int[] table, String history) {
            this.pixels = pixels;
            this.table = table;
            this.history = history;
        }

        State(Backup pixels, ImagePlus image) {
            this(pixels, image.getBitDepth() == 8 ? Luts.of(image) : new int[0], FillHistory.of(image));
        }
    }

    UndoStep(Planes planes, BitMask mask) {
        channel = planes.channel;
        frame = planes.frame;
        shape = shapeOf(planes.image);
        before = new State(Backup.of(Raster.of(planes.stored()), mask.strips()), planes.image);
        after = before;
    }

    private static int[] shapeOf(ImagePlus image) {
        int[] shape = Arrays.copyOf(image.getDimensions(), 6);
        shape[5] = image.getBitDepth();
        return shape;
    }

    /** Notes the result, and drops the pixels that the fill left as they were. */
    UndoStep finish(Planes planes) {
        Raster pixels = Raster.of(planes.stored());
        before = new State(before.pixels.changedIn(pixels), before.table, before.history);
        after = new State(Backup.of(pixels, before.pixels.strips()), planes.image);
        return this;
    }

    long bytes() {
        return before.pixels.bytes()
                + after.pixels.bytes()
                + 2L * (before.history.length() + after.history.length())
                + 8L * before.table.length;
    }

    /** Goes back, or forward again, unless what it would overwrite is not what it left there. */
    void replay(ImagePlus image, boolean back) {
        State from = back ? after : before;
        State to = back ? before : after;
        String verb = back ? "undone" : "redone";
        if (!Arrays.equals(shape, shapeOf(image))) {
            throw new FillException("The fill cannot be " + verb + ", since the image's size or type has changed.");
        }
        Raster pixels = Raster.of(new Planes(image, channel, null, frame).stored());
        boolean newTable = !Arrays.equals(from.table, to.table);
        // Edit > Undo may have got there first, which leaves only the history to put right.
        if (!from.pixels.isIn(pixels) && !to.pixels.isIn(pixels)) {
            throw new FillException("The fill cannot be " + verb + ", since something else has edited its pixels.");
        }
        if (newTable && !Arrays.equals(from.table, Luts.of(image)) && !Arrays.equals(to.table, Luts.of(image))) {
            throw new FillException("The fill cannot be " + verb + ", since something else has changed the LUT.");
        }
        to.pixels.restore(pixels);
        if (newTable) Luts.set(image, to.table);
        FillHistory.set(image, to.history);
    }
}
