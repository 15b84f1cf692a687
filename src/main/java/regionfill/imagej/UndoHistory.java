package regionfill.imagej;

import ij.ImagePlus;
import ij.Undo;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import regionfill.control.FillException;

/** The fills of each image that can be undone and redone. All share one memory limit; the oldest go first. */
public final class UndoHistory {
    private static final long MOST_BYTES = 256L << 20;
    private static final int MOST_STEPS = 1000;

    /** One remembered fill. It does not keep its image alive, and is dropped after it. */
    private static final class Entry {
        final int image;
        final WeakReference<ImagePlus> alive;
        final UndoStep step;
        boolean undone;

        Entry(ImagePlus image, UndoStep step) {
            this.image = image.getID();
            alive = new WeakReference<>(image);
            this.step = step;
        }
    }

    /** Oldest first. An image's undone entries all follow its others. */
    private static final List<Entry> ENTRIES = new ArrayList<>();

    private static long bytes;

    private UndoHistory() {}

    static long limit() {
        return Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 8);
    }

    static synchronized boolean add(ImagePlus image, UndoStep step) {
        if (step.bytes() > limit()) return false;
        drop(entry -> (entry.image == image.getID() && entry.undone) || entry.alive.get() == null);
        ENTRIES.add(new Entry(image, step));
        bytes += step.bytes();
        while (bytes > limit() || ENTRIES.size() > MOST_STEPS) {
            // Later fills cannot be redone without an earlier one.
            Entry oldest = ENTRIES.get(0);
            drop(entry -> entry == oldest || (oldest.undone && entry.image == oldest.image));
        }
        return true;
    }

    static synchronized void forget(ImagePlus image) {
        drop(entry -> entry.image == image.getID());
    }

    private static void drop(Predicate<Entry> unwanted) {
        for (Iterator<Entry> entries = ENTRIES.iterator(); entries.hasNext(); ) {
            Entry entry = entries.next();
            if (!unwanted.test(entry)) continue;
            bytes -= entry.step.bytes();
            entries.remove();
        }
    }

    /** Undoes the image's last fill, or redoes the last one undone. */
    public static void replay(ImagePlus image, boolean back) {
        Entry entry = next(image, back);
        entry.step.replay(image, back);
        synchronized (UndoHistory.class) {
            entry.undone = back;
        }
        // ImageJ's own Undo would now bring back a state that no longer follows from this one.
        Edit.dropSnapshot(image.getProcessor());
        Edit.setUpUndo(Undo.NOTHING, image);
        image.changes = true;
        image.updateAndDraw();
    }

    private static synchronized Entry next(ImagePlus image, boolean back) {
        Entry found = null;
        for (Entry entry : ENTRIES) {
            if (entry.image == image.getID() && entry.undone != back && (back || found == null)) found = entry;
        }
        if (found == null) {
            throw new FillException(
                    "There is no fill to " + (back ? "undo" : "redo") + " in \"" + image.getTitle() + "\".");
        }
        return found;
    }
}
