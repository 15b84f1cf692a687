package regionfill.imagej.undo;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.Undo;
import ij.macro.Interpreter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.imagej.planes.Planes;
import regionfill.region.BitMask;

/** Watches an output at work on an image, and makes one undo step of all that it changes. Without a commit, the pixels are put back and no undo is disturbed. */
public final class Edit implements AutoCloseable {
    /** A batch run cannot afford a copy of every large region, but small ones cost little. */
    static final int LARGEST_SIDE_IN_BATCH = 512;

    private final ImagePlus image;
    private final MarkChange.Marks marks;
    private final @Nullable Object earlierSnapshot;
    private final boolean batch = Interpreter.isBatchMode();
    private final List<PixelChange> painted = new ArrayList<>();
    private final List<ContrastChange> previewed = new ArrayList<>();
    private long paintedPixels;
    private boolean paints;
    private boolean kept = !Prefs.disableUndo;
    private int imageJsUndo = Undo.NOTHING;
    private boolean committed;

    public Edit(ImagePlus image) {
        this.image = image;
        marks = new MarkChange.Marks(image);
        earlierSnapshot = image.getProcessor().getSnapshotPixels();
    }

    /**
     * Begins to watch an edit.
     *
     * @param mayFail whether the edit could stop half done, and must then be taken back */
    public void beforePainting(Planes planes, BitMask mask, boolean changesTable, boolean mayFail) {
        boolean first = !paints;
        paints = true;
        paintedPixels += kept ? mask.size() : 0;
        kept &= !(batch && paintedPixels > LARGEST_SIDE_IN_BATCH * LARGEST_SIDE_IN_BATCH)
                && 2 * paintedPixels * image.getBytesPerPixel() <= UndoHistory.limit();
        ContrastChange.before(planes, mask).ifPresent(previewed::add);
        if (mayFail) painted.add(new PixelChange(planes, mask));
        try {
            if (kept && !mayFail) painted.add(new PixelChange(planes, mask));
            boolean fallBack = !kept
                    && first
                    && !batch
                    && !Prefs.disableUndo
                    && !changesTable
                    && !ContrastChange.isPreviewed(image.getProcessor());
            imageJsUndo = fallBack ? ImageJUndo.snapshot(planes, mask.bounds()) : Undo.NOTHING;
        } catch (OutOfMemoryError e) {
            kept = false;
        }
    }

    public void commit() {
        committed = true;
        MarkChange marked = new MarkChange(marks, image);
        if (!paints && !marked.changesRois()) return;
        ImageJUndo.set(imageJsUndo, image);
        String whyNot = "The fill is too large for Undo Fill";
        try {
            previewed.forEach(change -> change.finish(image));
            List<Change> step = new ArrayList<>(painted);
            step.addAll(previewed);
            step.add(marked);
            if (kept) painted.forEach(change -> change.finish(image));
            kept = kept && UndoHistory.add(image, step);
        } catch (OutOfMemoryError | FillException failure) {
            whyNot = "The fill cannot be undone: "
                    + (failure instanceof FillException
                            ? failure.getMessage()
                            : "there is not enough memory to keep it");
            // The fill itself is done, and must not be reported as failed.
            kept = false;
        }
        if (!kept) UndoHistory.forget(image);
        if (!kept && !batch && !Prefs.disableUndo) IJ.showStatus(whyNot);
        // Not updateAllChannelsAndDraw, which gives every channel of a composite the current one's display range.
        if (paints) image.updateAndDraw();
    }

    @Override
    public void close() {
        if (committed) return;
        painted.forEach(change -> change.revert(image));
        if (imageJsUndo != Undo.NOTHING) image.getProcessor().setSnapshotPixels(earlierSnapshot);
    }
}
