package regionfill.imagej.undo;

import ij.ImagePlus;
import ij.Prefs;
import ij.Undo;
import ij.macro.Interpreter;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;

/** The fills of each image that can be undone and redone. All share one memory limit; the oldest go first. */
public final class UndoHistory {
    private static final long MOST_BYTES = 256L << 20;
    private static final int MOST_STEPS = 1000;

    /** One remembered fill. It does not keep its image alive, and is dropped after it. */
    private static final class Entry {
        final int image;
        final WeakReference<ImagePlus> alive;
        final List<Change> step;
        final long bytes;
        boolean undone;

        Entry(ImagePlus image, List<Change> step) {
            this.image = image.getID();
            alive = new WeakReference<>(image);
            this.step = step;
            bytes = step.stream().mapToLong(Change::bytes).sum();
        }
    }

    /** Oldest first. An image's undone entries all follow its others. */
    private static final List<Entry> ENTRIES = new ArrayList<>();

    private static final List<Consumer<ImagePlus>> LISTENERS = new CopyOnWriteArrayList<>();

    private static long bytes;

    private UndoHistory() {}

    /** Hears of each undo and redo, which ImageJ does not announce when only the overlay changes. */
    public static void onReplay(Consumer<ImagePlus> listener) {
        LISTENERS.add(listener);
    }

    /** Stands for the step that would be undone next, or is null. */
    public static @Nullable Object lastStep(ImagePlus image) {
        return next(image, true);
    }

    public static boolean canRedo(ImagePlus image) {
        return next(image, false) != null;
    }

    static long limit() {
        return Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 8);
    }

    static boolean add(ImagePlus image, List<Change> step) {
        // Outside our lock, which the listener takes while ImageJ holds the one that this needs.
        ImageJUndo.listen();
        return add(new Entry(image, step));
    }

    private static synchronized boolean add(Entry added) {
        if (added.bytes > limit()) return false;
        drop(entry -> (entry.image == added.image && entry.undone) || entry.alive.get() == null);
        ENTRIES.add(added);
        bytes += added.bytes;
        while (bytes > limit() || ENTRIES.size() > MOST_STEPS) {
            // Later fills cannot be redone without an earlier one.
            Entry oldest = ENTRIES.get(0);
            drop(entry -> entry == oldest || (oldest.undone && entry.image == oldest.image));
        }
        return true;
    }

    public static synchronized void forget(ImagePlus image) {
        drop(entry -> entry.image == image.getID());
    }

    private static void drop(Predicate<Entry> unwanted) {
        for (Iterator<Entry> entries = ENTRIES.iterator(); entries.hasNext(); ) {
            Entry entry = entries.next();
            if (!unwanted.test(entry)) continue;
            bytes -= entry.bytes;
            entries.remove();
        }
    }

    /** Undoes the image's last fill, or redoes the last one undone. */
    public static void replay(ImagePlus image, boolean back) {
        Entry entry = next(image, back);
        if (entry == null) throw nothingTo(back ? "undo" : "redo", image);
        for (Change change : entry.step) change.check(image, back);
        for (Change change : entry.step) change.replay(image, back);
        synchronized (UndoHistory.class) {
            entry.undone = back;
        }
        LISTENERS.forEach(listener -> listener.accept(image));
        // ImageJ's own Undo would now bring back a state that no longer follows from this one.
        ImageJUndo.set(Undo.NOTHING, image);
    }

    private static FillException nothingTo(String verb, ImagePlus image) {
        int side = Edit.LARGEST_SIDE_IN_BATCH;
        String why = Prefs.disableUndo
                ? ": undo is disabled in ImageJ's options"
                : Interpreter.isBatchMode()
                        ? ": batch mode, which Fiji is always in without a display, keeps none of over " + side + " x "
                                + side + " pixels"
                        : "";
        return new FillException("There is no fill to " + verb + " in \"" + image.getTitle() + "\"" + why + ".");
    }

    private static synchronized @Nullable Entry next(ImagePlus image, boolean back) {
        Entry found = null;
        for (Entry entry : ENTRIES) {
            if (entry.image == image.getID() && entry.undone != back && (back || found == null)) found = entry;
        }
        return found;
    }
}
