package regionfill.imagej.measure;

import ij.ImagePlus;
import java.util.Collection;
import java.util.Optional;
import regionfill.objects.ImageObject;
import regionfill.region.Box;

/** Whether objects that are measured through a whole time lapse lie in more than one picture of it. */
public final class Coverage {
    private Coverage() {}

    public static Optional<String> doubt(Collection<ImageObject> objects, ImagePlus image) {
        int[] frames = objects.stream()
                .mapToInt(object -> object.frame)
                .distinct()
                .limit(2)
                .toArray();
        if (image.getNFrames() > 1) {
            return frames.length == 1
                    ? Optional.of("the objects lie only in frame " + frames[0] + " of " + image.getNFrames()
                            + ": Object Fill with stack follows them through the others.")
                    : Optional.empty();
        }
        Box all = objects.stream().map(object -> object.footprint.bounds()).reduce(Box.EMPTY, Box::union);
        return image.getNSlices() > 1 && all.depth() == 1
                ? Optional.of("the objects lie only in slice " + (all.minZ + 1) + " of " + image.getNSlices()
                        + ": Object Fill with stack or connectivity=6 finds them in the others.")
                : Optional.empty();
    }
}
