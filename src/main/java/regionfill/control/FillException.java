package regionfill.control;

/** Bad input to a fill. The message is one sentence that names the cause, and the image is unchanged. */
public final class FillException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** @param sentence the cause, in words fit for the user */
    public FillException(String sentence) {
        super(sentence);
    }
}
