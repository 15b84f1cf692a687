package regionfill.command.request;

import java.util.Collections;
import java.util.List;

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

    /** Those of the macro call that repeats it. */
    public final String arguments;

    public Request(
            Finder finder,
            Judged judged,
            List<long[]> seeds,
            Reach reach,
            Refinement refinement,
            Target target,
            Finish finish,
            String arguments) {
        this.finder = finder;
        this.judged = judged;
        this.seeds = Collections.unmodifiableList(seeds);
        this.reach = reach;
        this.refinement = refinement;
        this.target = target;
        this.finish = finish;
        this.arguments = arguments;
    }
}
