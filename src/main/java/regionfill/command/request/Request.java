package regionfill.command.request;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import regionfill.command.option.OptionText;
import regionfill.imagej.ImageMicrograph;
import regionfill.imagej.document.Selections;
import regionfill.imagej.planes.JudgedPixels;
import regionfill.recipe.Destination;
import regionfill.recipe.Refinement;
import regionfill.recipe.Scope;

/** One fill, with all that came from the options and from ImageJ's state settled. It never changes, and knows no Command. */
public final class Request {
    public final Finder finder;
    public final JudgedPixels judged;

    /** Each as x, y and z, from 0. Some fills have none. */
    public final List<long[]> seeds;

    public final Reach reach;
    public final Refinement refinement;
    public final Target target;
    public final Finish finish;

    /** The menu's name for the command, and the options of the macro call that repeats it. */
    private final String name;

    private final Map<String, String> options;

    public Request(
            Finder finder,
            JudgedPixels judged,
            List<long[]> seeds,
            Reach reach,
            Refinement refinement,
            Target target,
            Finish finish,
            String name,
            Map<String, String> options) {
        this.finder = finder;
        this.judged = judged;
        this.seeds = Collections.unmodifiableList(seeds);
        this.reach = reach;
        this.refinement = refinement;
        this.target = target;
        this.finish = finish;
        this.name = name;
        this.options = options;
    }

    /** Those of the macro call that repeats it, with further options where it has none of its own. */
    public String arguments(Map<String, String> chosen) {
        Map<String, String> all = new LinkedHashMap<>(options);
        chosen.forEach(all::putIfAbsent);
        return OptionText.arguments(name, all);
    }

    /** Its pixels and reach, for a step. */
    public Scope scope() {
        return ImageMicrograph.scopeOf(judged)
                .reaching(reach.connectivity, reach.stack)
                .inUnits(judged.calibrated, reach.scaled)
                .inside(reach.wall == null ? null : Selections.mask(reach.wall));
    }

    /** Its target, with the colour for objects. */
    public Destination destination() {
        return target.destination.colored(
                target.isObjects() && finish.inkGiven ? Integer.valueOf(finish.ink.displayed(judged.planes)) : null,
                finish.opacity);
    }
}
