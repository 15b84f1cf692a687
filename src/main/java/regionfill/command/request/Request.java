package regionfill.command.request;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import regionfill.command.option.OptionText;

/** One fill, with all that came from the options and from ImageJ's state settled. It never changes, and knows no Command. */
public final class Request {
    public final Finder finder;
    public final Judged judged;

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
            Judged judged,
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
}
