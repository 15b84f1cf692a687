package regionfill.imagej.undo;

import ij.Executer;
import ij.ImagePlus;
import ij.Menus;
import ij.Undo;
import ij.WindowManager;
import ij.process.ImageProcessor;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import regionfill.imagej.planes.Planes;
import regionfill.region.Box;

/** Edit &gt; Undo, which holds one step of one plane. While a fill is the last thing done, it runs Undo Fill instead. */
final class ImageJUndo {
    private static final String UNDO_FILL = "Undo Fill";
    private static final AtomicBoolean LISTENING = new AtomicBoolean();

    private ImageJUndo() {}

    static void listen() {
        if (LISTENING.compareAndSet(false, true)) Executer.addCommandListener(ImageJUndo::redirect);
    }

    private static String redirect(String command) {
        ImagePlus image = command.equals("Undo") ? WindowManager.getCurrentImage() : null;
        boolean ours = image != null
                && Menus.getCommands().containsKey(UNDO_FILL)
                && !holdsStepOf(image)
                && UndoHistory.lastStep(image) != null;
        return ours ? UNDO_FILL : command;
    }

    /**
     * Every fill empties ImageJ's undo, so whatever it holds is newer. A snapshot outlives a change of window; but a cancelled filter
     * and Analyze Particles leave one that is no step, since it equals the pixels.
     */
    private static boolean holdsStepOf(ImagePlus image) {
        ImageProcessor shown = image.getProcessor();
        Object snapshot = shown.getSnapshotPixels();
        if (snapshot != null
                && !ContrastChange.isPreviewed(shown)
                && !Objects.deepEquals(snapshot, shown.getPixels())) {
            return true;
        }
        try {
            int kind = secret("whatToUndo");
            return kind != Undo.NOTHING && kind != Undo.FILTER && secret("imageID") == image.getID();
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    private static int secret(String name) throws ReflectiveOperationException {
        java.lang.reflect.Field field = Undo.class.getDeclaredField(name);
        field.setAccessible(true);
        return field.getInt(null);
    }

    /** For a fill too large for our own undo. ImageJ's covers the plane on view and no other. */
    static int snapshot(Planes planes, Box painted) {
        ImagePlus image = planes.image;
        if (painted.depth() != 1 || planes.index(planes.channel, painted.minZ) != image.getCurrentSlice()) {
            return Undo.NOTHING;
        }
        image.getProcessor().setSnapshotPixels(null);
        image.getProcessor().snapshot();
        return Undo.FILTER;
    }

    /** Tells Edit > Undo what to undo next. A reset is ignored in some of its states, unless it is first told "nothing". */
    static void set(int kind, ImagePlus image) {
        if (kind == Undo.NOTHING && !ContrastChange.isPreviewed(image.getProcessor())) {
            image.getProcessor().setSnapshotPixels(null);
        }
        Undo.setup(Undo.NOTHING, image);
        Undo.reset();
        Undo.setup(kind, image);
    }
}
