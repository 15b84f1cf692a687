package regionfill.command.folder;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.Words;
import regionfill.imagej.files.ImageFiles;

/** The images of a folder, by their paths within it, and where their results go. */
public final class Listing {
    private static final Pattern IMAGE = Pattern.compile("(?is).*\\.(tiff?|png|jpe?g|gif|bmp)");

    /** Micrographs that ImageJ alone does not open, which must not be passed over in silence. */
    private static final Pattern FOREIGN =
            Pattern.compile("(?is).*\\.(czi|nd2|lif|lsm|oi[bfr]|vsi|ims|dv|dm[34]|mrc|svs|ndpi|stk|dcm|avi)");

    static final String USUAL_OUTPUT = "objects";

    final File input;
    final File output;
    final List<String> names = new ArrayList<>();

    /** What was left out, a sentence each. */
    final List<String> notes = new ArrayList<>();

    private final Map<String, List<String>> byStem;
    private final Set<File> visited = new HashSet<>();
    private final List<String> subfolders = new ArrayList<>();
    private final List<String> foreign = new ArrayList<>();

    public Listing(String input, @Nullable String output, boolean descends, String layer) {
        this.input = new File(input).getAbsoluteFile();
        this.output = output == null ? usualOutput(this.input, layer) : new File(output).getAbsoluteFile();
        if (real(this.input).equals(real(this.output))) {
            throw new FillException(
                    "The results need a folder of their own, or the next run would take them for images.");
        }
        ResultsFolder.requireFree(this.output, layer);
        visited.add(real(this.output));
        visited.add(real(this.input));
        list(this.input, "", descends);
        byStem = names.stream().collect(Collectors.groupingBy(Listing::stem));
        if (!subfolders.isEmpty()) {
            notes.add(leftOut(subfolders, "subfolder") + " To do those too, tick Subfolders too, or add subfolders.");
        }
        if (!foreign.isEmpty()) notes.add(leftOut(foreign, "file") + " Save those as TIFF first.");
        if (names.isEmpty()) {
            throw new FillException(
                    ("The folder " + input + " has no TIFF, PNG, JPEG, GIF or BMP file. " + String.join(" ", notes))
                            .trim());
        }
    }

    private static String leftOut(List<String> some, String what) {
        return Words.count(some.size(), what) + (some.size() == 1 ? " was" : " were") + " left out, such as "
                + some.get(0) + ".";
    }

    private void list(File folder, String prefix, boolean descends) {
        String[] entries = folder.list();
        if (entries == null) {
            notes.add("The folder " + folder + " cannot be read.");
            return;
        }
        Arrays.sort(entries);
        for (String entry : entries) {
            File file = new File(folder, entry);
            if (entry.startsWith(".")) continue;
            if (!file.isDirectory()) {
                if (IMAGE.matcher(entry).matches()) names.add(prefix + entry);
                if (FOREIGN.matcher(entry).matches()) foreign.add(prefix + entry);
            } else if (visited.add(real(file)) && !ResultsFolder.isOneOrBegun(file)) {
                if (descends) list(file, prefix + entry + "/", true);
                else subfolders.add(entry);
            }
        }
    }

    /** Another image whose name differs only in its ending, as after Save As. */
    Optional<String> twinOf(String name) {
        return byStem.getOrDefault(stem(name), Collections.emptyList()).stream()
                .filter(other -> !other.equals(name))
                .findFirst();
    }

    private static String stem(String name) {
        return name.substring(0, name.lastIndexOf('.'));
    }

    /** A second layer gets a folder of its own. */
    private static File usualOutput(File input, String layer) {
        File usual = new File(input, USUAL_OUTPUT);
        File own = new File(input, ImageFiles.allowed(USUAL_OUTPUT + "-" + layer));
        return ResultsFolder.isOne(own)
                        || !ResultsFolder.layerOf(usual).orElse(layer).equals(layer)
                ? own
                : usual;
    }

    /** A link may lead back up. */
    static File real(File file) {
        try {
            return file.getCanonicalFile();
        } catch (IOException unresolved) {
            return file.getAbsoluteFile();
        }
    }
}
