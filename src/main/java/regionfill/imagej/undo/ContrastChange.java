package regionfill.imagej.undo;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import regionfill.imagej.planes.OnView;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Backup;
import regionfill.pixels.LazyPlanes;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Strip;

/**
 * While Brightness/Contrast previews an RGB image, its snapshot is the only copy of the true pixels. A fill puts what it painted there
 * too, so that Reset keeps the paint and brings all else back.
 */
final class ContrastChange implements Change {
    private final WeakReference<Object> snapshot;
    private final Backup before;
    private Backup after;

    private ContrastChange(Planes planes, BitMask painted, Object original) {
        snapshot = new WeakReference<>(original);
        before = Backup.of(rasterOf(planes.image, original), painted.strips());
        after = before;
    }

    /** Nothing unless the plane on view is painted, and previewed. */
    static Optional<ContrastChange> before(Planes planes, BitMask mask) {
        ImagePlus image = planes.image;
        if (!isPreviewed(image.getProcessor())
                || planes.frame != OnView.frame(image)
                || planes.channel != OnView.channel(image)) {
            return Optional.empty();
        }
        return Optional.of(new ContrastChange(
                planes,
                mask.and(mask.grid.bounds().plane(OnView.slice(image) - 1)),
                image.getProcessor().getSnapshotPixels()));
    }

    static boolean isPreviewed(ImageProcessor shown) {
        return shown instanceof ColorProcessor
                && ((ColorProcessor) shown).caSnapshot()
                && shown.getSnapshotPixels() != null;
    }

    private static Raster rasterOf(ImagePlus image, Object plane) {
        return Raster.of(LazyPlanes.of(24, Planes.onView(image).size(), z -> plane));
    }

    void finish(ImagePlus image) {
        after = Backup.of(rasterOf(image, image.getProcessor().getPixels()), before.strips());
        replay(image, false);
    }

    @Override
    public long bytes() {
        return before.bytes() + after.bytes();
    }

    /** A snapshot that is newer than the step is brought up to date by {@link #follow}. */
    @Override
    public void replay(ImagePlus image, boolean back) {
        Object original = snapshot.get();
        if (original != null
                && original.equals(image.getProcessor().getSnapshotPixels())
                && isPreviewed(image.getProcessor())) {
            (back ? before : after).restore(rasterOf(image, original));
        }
    }

    /** Copies some pixels that an undo has restored into the snapshot. */
    static void follow(Planes planes, List<Strip> restored) {
        ImagePlus image = planes.image;
        if (!isPreviewed(image.getProcessor())
                || planes.frame != OnView.frame(image)
                || planes.channel != OnView.channel(image)) {
            return;
        }
        List<Strip> onView = restored.stream()
                .filter(strip -> strip.z == OnView.slice(image) - 1)
                .collect(Collectors.toList());
        Backup.of(rasterOf(image, image.getProcessor().getPixels()), onView)
                .restore(rasterOf(image, image.getProcessor().getSnapshotPixels()));
    }
}
