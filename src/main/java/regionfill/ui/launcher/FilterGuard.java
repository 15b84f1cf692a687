package regionfill.ui.launcher;

import ij.CommandListener;
import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.plugin.filter.ExtendedPlugInFilter;
import ij.plugin.filter.PlugInFilterRunner;
import ij.process.ImageProcessor;
import java.awt.AWTError;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Stops a filter whose dialog fails. ImageJ would swallow that failure, and run the filter with its defaults.
 *
 */
final class FilterGuard implements CommandListener {
    private static final Pattern ENTRY = Pattern.compile("([\\w.]+)(?:\\(\"(.*)\"\\))?");

    private final Map<String, String> commands;

    FilterGuard(Map<String, String> commands) {
        this.commands = commands;
    }

    /** Runs such a filter here, and returns null so that ImageJ does not. */
    @Override
    public @Nullable String commandExecuting(String command) {
        Matcher entry = ENTRY.matcher(commands.getOrDefault(command, ""));
        if (!entry.matches() || !entry.group(1).startsWith("ij.")) return command;
        try {
            Class<?> type = Class.forName(entry.group(1), false, IJ.class.getClassLoader());
            if (!ExtendedPlugInFilter.class.isAssignableFrom(type)) return command;
            ExtendedPlugInFilter filter =
                    type.asSubclass(ExtendedPlugInFilter.class).getConstructor().newInstance();
            new PlugInFilterRunner(guarded(filter), command, entry.group(2) == null ? "" : entry.group(2));
            return null;
        } catch (ReflectiveOperationException e) {
            return command;
        }
    }

    private static ExtendedPlugInFilter guarded(ExtendedPlugInFilter filter) {
        return new ExtendedPlugInFilter() {
            @Override
            public int setup(String argument, ImagePlus image) {
                return filter.setup(argument, image);
            }

            @Override
            public int showDialog(ImagePlus image, String command, PlugInFilterRunner runner) {
                try {
                    return filter.showDialog(image, command, runner);
                } catch (RuntimeException e) {
                    if (Macro.MACRO_CANCELED.equals(e.getMessage())) throw e;
                    // Only an Error gets past the runner.
                    throw new AWTError(e.toString());
                }
            }

            @Override
            public void setNPasses(int passes) {
                filter.setNPasses(passes);
            }

            @Override
            public void run(ImageProcessor plane) {
                filter.run(plane);
            }
        };
    }
}
