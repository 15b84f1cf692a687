package regionfill.objects;

/** Where a person deleted a search's guess. */
public final class Rejection {
    public final int frame;
    public final long pixel;

    public Rejection(int frame, long pixel) {
        this.frame = frame;
        this.pixel = pixel;
    }
}
