package regionfill.command.find;

import ij.gui.Roi;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import regionfill.MatteFill;
import regionfill.Region;
import regionfill.command.request.Finder;
import regionfill.command.request.Found;
import regionfill.command.request.Notes;
import regionfill.command.request.Site;

/** How a matte chooses what it takes of its source. */
public interface MattePart {
    Finder.Seeding seeding();

    /** Whether a selection on the image is a wall. */
    boolean heeds(Roi selection);

    /** Chooses at one site. With byNumbers, stored numbers are blended, and not the pictures as displayed. */
    Choice choose(Site site, boolean byNumbers, Notes notes);

    /** What was chosen at one site. */
    final class Choice {
        /** In the source, one for each seed; none for all of it. */
        final List<Region> regions;

        /** Whether those lie in the image's own pixels and inside its walls already, with hard edges. */
        final boolean inPlace;

        final Found.Kind kind;

        /** Tells a matte what to take, for the region that it is to paint; which is null while that is being found. */
        final BiConsumer<MatteFill, @Nullable Region> setting;

        Choice(
                List<Region> regions,
                boolean inPlace,
                Found.Kind kind,
                BiConsumer<MatteFill, @Nullable Region> setting) {
            this.regions = regions;
            this.inPlace = inPlace;
            this.kind = kind;
            this.setting = setting;
        }
    }
}
