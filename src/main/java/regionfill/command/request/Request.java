package regionfill.command.request;

/** One fill, with all that came from ImageJ's state settled. */
public final class Request {
    public final Site site;
    public final Refinement refinement;
    public final Finish finish;
    public final boolean measure;
    public final boolean eachChannel;

    public Request(Site site, Refinement refinement, Finish finish, boolean measure, boolean eachChannel) {
        this.site = site;
        this.refinement = refinement;
        this.finish = finish;
        this.measure = measure || eachChannel;
        this.eachChannel = eachChannel;
    }
}
