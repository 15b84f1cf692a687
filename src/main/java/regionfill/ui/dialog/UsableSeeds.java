package regionfill.ui.dialog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import regionfill.command.Rehearsal;
import regionfill.command.request.Seeds;
import regionfill.control.FillException;
import regionfill.ui.ModifierKeys;

/** A fill's preview without the seeds that it cannot start from. They stay in the form, since another setting may make them good. */
final class UsableSeeds {
    private final Map<String, String> asked;
    private volatile Map<String, String> usable;
    private volatile String remark = "";

    UsableSeeds(Map<String, String> asked) {
        this.asked = asked;
        usable = asked;
    }

    /** Some options without the bad seeds, if they are those that were previewed. */
    Map<String, String> of(Map<String, String> options) {
        return options.equals(asked) ? usable : options;
    }

    /** Which seeds are left out, and why; or nothing. */
    String remark() {
        return remark;
    }

    /** @param previewed the same fill, said for the slice on view */
    Rehearsal rehearse(
            List<long[]> seeds,
            int slice,
            Map<String, String> previewed,
            Function<Map<String, String>, Rehearsal> fill) {
        List<long[]> good = new ArrayList<>(seeds);
        Map<String, String> options = new LinkedHashMap<>(previewed);
        String why = "";
        while (true) {
            try {
                Rehearsal found = fill.apply(options);
                if (why.isEmpty()) return found;
                Map<String, String> kept = new LinkedHashMap<>(asked);
                kept.put("seeds", Seeds.text(good, slice));
                if (previewed.containsKey("slice")) kept.put("slice", Integer.toString(slice));
                usable = kept;
                remark = (seeds.size() - good.size()) + " of " + seeds.size() + " seeds cannot be used. " + why + " "
                        + ModifierKeys.SHORTCUT + "-click removes a seed.\n";
                return found;
            } catch (FillException e) {
                if (!good.removeIf(e::blames) || good.isEmpty()) throw e;
                why = String.valueOf(e.getMessage());
                options.put("seeds", Seeds.text(good, slice));
            }
        }
    }
}
