package regionfill.ui;

import ij.Macro;
import java.util.Arrays;
import java.util.Map;

/** Who is running a menu command on this thread: a macro or script, or a person. */
final class Caller {
    private Caller() {}

    /** IJ.run renames its thread for good, and SciJava reuses threads, so only the stack tells that it is running now. */
    static boolean isScript() {
        return !options().isEmpty()
                || Arrays.stream(new Throwable().getStackTrace())
                        .anyMatch(frame -> frame.getClassName().equals("ij.IJ")
                                && frame.getMethodName().equals("run"));
    }

    /** This thread's own options. In Fiji, Macro.getOptions would fall back on those of the threads that started it. */
    static String options() {
        Object options;
        try {
            java.lang.reflect.Field table = Macro.class.getDeclaredField("table");
            table.setAccessible(true);
            options = ((Map<?, ?>) table.get(null)).get(Thread.currentThread());
        } catch (ReflectiveOperationException | ClassCastException e) {
            options = Macro.getOptions();
        }
        return options == null ? "" : options.toString();
    }
}
