package regionfill.imagej.files;

/** Java reads file names by the locale that it was started in, and nothing can change that later. */
public final class FileNames {
    private FileNames() {}

    /** A sentence to add to a message about a file, if the locale may be at fault. */
    public static String hint(String text) {
        String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
        boolean plain = text.chars().allMatch(letter -> letter < 128 && letter != '?');
        return plain || !(encoding.startsWith("ANSI_X3.4") || encoding.endsWith("ASCII"))
                ? ""
                : " The locale is C, in which Java takes only ASCII file names: start it with LC_ALL=C.UTF-8.";
    }
}
