package regionfill.batch;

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
import regionfill.imagej.document.RoiSet;
import regionfill.imagej.files.ImageFiles;
import regionfill.imagej.files.ImageSource;

/** The image files of a folder, by their paths within it, and where their results go. */
public final class FolderListing {
    /** Micrographs that ImageJ alone does not open. */
    private static final Pattern FOREIGN =
            Pattern.compile("(?is).*\\.(czi|nd2|lif|lsm|oi[bfr]|vsi|ims|dv|dm[34]|mrc|svs|ndpi|stk|dcm|avi)");
    /** What this suite saves beside images. */
    private static final Pattern OURS = Pattern.compile("(?s).*(-RoiSet(-earlier\\d+)?\\.zip|\\.fill|\\.recipe)");

    static final String USUAL_OUTPUT = "objects";
    final File input;
    final File output;
    final List<String> names = new ArrayList<>();
    /** What was left out, a sentence each. */
    final List<String> notes = new ArrayList<>();
    /** The RoiSets that lie among the images. */
    final List<File> roiSets = new ArrayList<>();

    private final Map<String, List<String>> byStem;
    private final Set<File> visited = new HashSet<>();
    private final List<String> subfolders = new ArrayList<>();
    private final List<String> foreign = new ArrayList<>();
    private final List<String> others = new ArrayList<>();

    /** A folder with no image of its own stands for its subfolders. */
    public FolderListing(String input, @Nullable String output, boolean descends, String layer) {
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
        if (names.isEmpty()) {
            subfolders.forEach(name -> list(new File(this.input, name), name + "/", true));
            subfolders.clear();
        }
        byStem = names.stream().collect(Collectors.groupingBy(FolderListing::stem));
        leaveOut(subfolders, "subfolder", " To do those too, tick Subfolders too, or add subfolders.");
        leaveOut(foreign, "file", " Those need Bio-Formats, which Fiji has; or save them as TIFF.");
        leaveOut(others, "other file", "");
        if (names.isEmpty()) {
            throw new FillException(
                    ("The folder " + input + " has no image that can be read. " + String.join(" ", notes)).trim());
        }
    }

    private void leaveOut(List<String> some, String what, String advice) {
        if (some.isEmpty()) return;
        notes.add(Words.count(some.size(), what) + (some.size() == 1 ? " was" : " were") + " left out: "
                + String.join(", ", some) + "." + advice);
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
            if (entry.endsWith(RoiSet.ENDING)) roiSets.add(file);
            if (!file.isDirectory()) {
                if (!OURS.matcher(entry).matches()) {
                    (ImageSource.isImage(file) ? names : FOREIGN.matcher(entry).matches() ? foreign : others)
                            .add(prefix + entry);
                }
            } else if (visited.add(real(file)) && !ResultsFolder.isOneOrBegun(file)) {
                if (descends) {
                    list(file, prefix + entry + "/", true);
                } else {
                    subfolders.add(entry);
                }
            }
        }
    }

    /** Another image whose name differs only in its ending, as after Save As. */
    Optional<String> twinOf(String name) {
        return byStem.getOrDefault(stem(name), Collections.emptyList()).stream()
                .filter(other -> !other.equals(name))
                .findFirst();
    }

    /** Whether some image has this path, with its ending or without. */
    boolean has(String name) {
        return byStem.containsKey(name)
                || byStem.getOrDefault(stem(name), Collections.emptyList()).contains(name);
    }

    private static String stem(String name) {
        return name.replaceFirst("\\.[^./]*$", "");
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
