package regionfill.command.request;

import java.util.function.UnaryOperator;
import regionfill.Region;

/** One fill, with all that came from ImageJ's state settled. */
public final class Request {
    public final Site site;
    public final UnaryOperator<Region> refinement;
    public final Finish finish;
    public final boolean measure;
    public final boolean eachChannel;

    /** The arguments of the macro call that repeats it. */
    public final String arguments;

    public Request(
            Site site,
            UnaryOperator<Region> refinement,
            Finish finish,
            boolean measure,
            boolean eachChannel,
            String arguments) {
        this.site = site;
        this.refinement = refinement;
        this.finish = finish;
        this.measure = measure || eachChannel;
        this.eachChannel = eachChannel;
        this.arguments = arguments;
    }
}
