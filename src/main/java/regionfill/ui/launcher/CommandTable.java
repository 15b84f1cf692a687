package regionfill.ui.launcher;

import ij.Executer;
import ij.IJ;
import ij.Menus;
import java.awt.HeadlessException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import regionfill.imagej.measure.Results;

/** Fills ImageJ's table of commands, which it does itself only while it builds its menus. */
final class CommandTable {
    /** A line of plugins.config or IJ_Props.txt: a label in quotes, perhaps with a shortcut, then what runs it. */
    private static final Pattern ENTRY = Pattern.compile("[^#\"]*\"(.+?)(?:\\[[^\\]]+])?\",\\s*(\\S.*?)\\s*");

    private static boolean filled;

    private CommandTable() {}

    static synchronized void fill() {
        if (filled) return;
        try {
            // The one public way to make ImageJ load its preferences and create the table.
            IJ.run("Select None");
        } catch (HeadlessException expected) {
            filled = true;
        }
        @SuppressWarnings("unchecked") // ImageJ's table is raw, and holds only strings
        Map<String, String> commands = Menus.getCommands();
        add(commands, IJ.class, "/IJ_Props.txt");
        add(commands, CommandTable.class, "built-in.config");
        add(commands, CommandTable.class, "/plugins.config");
        Executer.addCommandListener(new FilterGuard(commands));
        Results.listen();
    }

    private static void add(Map<String, String> commands, Class<?> owner, String resource) {
        try (BufferedReader lines = new BufferedReader(
                new InputStreamReader(owner.getResourceAsStream(resource), StandardCharsets.ISO_8859_1))) {
            lines.lines()
                    .map(ENTRY::matcher)
                    .filter(Matcher::matches)
                    .forEach(entry -> commands.put(entry.group(1), entry.group(2)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
