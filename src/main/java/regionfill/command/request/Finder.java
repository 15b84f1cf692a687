package regionfill.command.request;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.imagej.planes.Planes;
import regionfill.recipe.Refinement;
import regionfill.region.Monitors;

/** One mode's rule with its settings. It never changes. */
public interface Finder {
    /** How a mode stands to seeds. */
    enum Seeding {
        NEEDED,
        OPTIONAL,
        NONE
    }

    Found find(Site site);

    /** With {@code stack}: on every frame, and on every slice unless the fill leaves its own. The site's own comes first. */
    default List<Found> findInStack(Site site) {
        List<Found> all = new ArrayList<>(Collections.singletonList(find(site)));
        boolean bySlice = !site.throughZ() && all.get(0).kind != Found.Kind.OBJECTS;
        if (bySlice && all.get(0).spansSlices()) {
            throw new FillException("stack repeats the seeds on every slice, so they must all be given in one.");
        }
        ImagePlus image = site.planes.image;
        int slices = bySlice ? image.getNSlices() : 1;
        for (int plane = 0; plane < slices * image.getNFrames(); plane++) {
            Monitors.report(site.monitor, plane, (long) slices * image.getNFrames());
            Site other = site.in(plane / slices + 1, bySlice ? Integer.valueOf(plane % slices + 1) : null);
            if (other.planes.frame == site.planes.frame && other.planes.slice == site.planes.slice) continue;
            try {
                all.add(find(other));
            } catch (FillException e) {
                throw new FillException("In " + other.planes.placeText() + ": " + e.getMessage());
            }
        }
        return all;
    }

    default Seeding seeding() {
        return Seeding.NEEDED;
    }

    /** Why the options may not mean what the user thinks, for the Log. */
    default Optional<String> advice(Planes planes) {
        return Optional.empty();
    }

    /** Whether an area selection is a wall. */
    default boolean heeds(Roi selection) {
        return true;
    }

    /** Whether it goes by the image's objects, whatever the output. */
    default boolean readsObjects() {
        return false;
    }

    /** What its paint needs when neither color= nor value= is given. */
    default Ink ink(Planes planes) {
        return Ink.PIXEL;
    }

    /** What it writes in place of the foreground, or null. */
    default @Nullable Double impliedValue(Planes planes, List<long[]> seeds, Refinement refinement, Reach reach) {
        return null;
    }
}
