package regionfill.imagej;

import ij.ImagePlus;
import ij.Prefs;
import ij.Undo;
import ij.macro.Interpreter;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.region.BitMask;
import regionfill.region.Box;

/** A change in place. It prepares ImageJ's Undo and ours, and if it is closed without a commit, neither is disturbed. */
final class Edit implements AutoCloseable {
    /** A batch run cannot afford a copy of every large plane or region, but small ones cost little. */
    private static final long MOST_PIXELS_IN_BATCH = 512 * 512;

    private final Planes planes;
    private final ImagePlus image;
    private final ImageProcessor shown;
    private final @Nullable Object earlierSnapshot;
    private final boolean batch = Interpreter.isBatchMode();
    private final int undoKind;
    private @Nullable UndoStep step;
    private boolean committed;

    Edit(Planes planes, BitMask mask, boolean changesTable) {
        this.planes = planes;
        image = planes.image;
        shown = image.getProcessor();
        earlierSnapshot = shown.getSnapshotPixels();
        undoKind = prepareImageJsUndo(mask, changesTable);
        if (Prefs.disableUndo) return;
        long pixels = mask.size();
        if ((batch && pixels > MOST_PIXELS_IN_BATCH) || 2 * pixels * image.getBytesPerPixel() > UndoHistory.limit()) {
            return;
        }
        try {
            step = new UndoStep(planes, mask);
        } catch (OutOfMemoryError e) {
            step = null;
        }
    }

    /** ImageJ's Undo holds the plane on view and no other, so any other edit must leave it with nothing to restore. */
    private int prepareImageJsUndo(BitMask mask, boolean changesTable) {
        Box bounds = mask.bounds();
        boolean onViewOnly =
                bounds.minZ == bounds.maxZ && planes.index(planes.channel, bounds.minZ) == image.getCurrentSlice();
        if (Prefs.disableUndo || !onViewOnly || (batch && shown.getPixelCount() > MOST_PIXELS_IN_BATCH)) {
            return Undo.NOTHING;
        }
        try {
            if (!changesTable) {
                shown.setSnapshotPixels(null);
                shown.snapshot();
                return Undo.FILTER;
            }
            // Only this kind restores a LUT, and on a stack it would do so to whichever slice is on view by then.
            if (image.getStackSize() > 1) return Undo.NOTHING;
            Undo.setup(Undo.MACRO, image);
            return Undo.MACRO;
        } catch (OutOfMemoryError e) {
            return Undo.NOTHING;
        }
    }

    /** Returns false if the user would expect to undo the edit, and cannot. */
    boolean commit() {
        committed = true;
        if (undoKind != Undo.FILTER) dropSnapshot(shown);
        if (undoKind != Undo.MACRO) setUpUndo(undoKind, image);
        boolean kept = false;
        try {
            kept = step != null && UndoHistory.add(image, step.finish(planes));
        } catch (OutOfMemoryError | FillException unreadable) {
            // The fill itself is done, and must not be reported as failed.
            step = null;
        }
        if (!kept) UndoHistory.forget(image);
        // Not updateAllChannelsAndDraw, which gives every channel of a composite the current one's display range.
        image.updateAndDraw();
        return kept || batch || Prefs.disableUndo;
    }

    /**
     * Leaves ImageJ no old pixels to put back. Brightness/Contrast keeps an RGB image's in the same place and will not
     * let go of them, so it gets the present ones.
     */
    static void dropSnapshot(ImageProcessor shown) {
        shown.setSnapshotPixels(null);
        if (shown instanceof ColorProcessor && ((ColorProcessor) shown).caSnapshot()) {
            shown.snapshot();
            ((ColorProcessor) shown).caSnapshot(true);
        }
    }

    /** Tells Edit > Undo what to undo next. A reset is ignored in some of its states, unless it is first told "nothing". */
    static void setUpUndo(int kind, ImagePlus image) {
        Undo.setup(Undo.NOTHING, image);
        Undo.reset();
        Undo.setup(kind, image);
    }

    @Override
    public void close() {
        if (!committed) shown.setSnapshotPixels(earlierSnapshot);
    }
}
