package regionfill.imagej;

import ij.Executer;
import ij.ImagePlus;
import ij.Menus;
import ij.Undo;
import ij.WindowManager;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.concurrent.atomic.AtomicBoolean;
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
                && UndoHistory.offerToEditUndo(image);
        return ours ? UNDO_FILL : command;
    }

    /** Every fill empties ImageJ's undo, so whatever it holds is newer. A snapshot outlives a change of window. */
    private static boolean holdsStepOf(ImagePlus image) {
        ImageProcessor shown = image.getProcessor();
        if (shown.getSnapshotPixels() != null && !keptForContrast(shown)) return true;
        try {
            return secret("whatToUndo") != Undo.NOTHING && secret("imageID") == image.getID();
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
        if (kind == Undo.NOTHING) dropSnapshot(image.getProcessor());
        Undo.setup(Undo.NOTHING, image);
        Undo.reset();
        Undo.setup(kind, image);
    }

    /** Brightness/Contrast keeps an RGB image's pixels in the same place and will not let go, so it gets the present ones. */
    private static void dropSnapshot(ImageProcessor shown) {
        shown.setSnapshotPixels(null);
        if (!keptForContrast(shown)) return;
        shown.snapshot();
        ((ColorProcessor) shown).caSnapshot(true);
    }

    private static boolean keptForContrast(ImageProcessor shown) {
        return shown instanceof ColorProcessor && ((ColorProcessor) shown).caSnapshot();
    }
}
