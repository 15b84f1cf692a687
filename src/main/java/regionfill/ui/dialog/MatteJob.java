package regionfill.ui.dialog;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Toolbar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.command.option.ImageTitles;
import regionfill.imagej.files.ImageFiles;
import regionfill.imagej.planes.Companion;
import regionfill.imagej.planes.OnView;

/** The three things that Matte Fill is for. Each only sets keys of the form, from which it can be told again. */
enum MatteJob {
    CUT_OUT("Cut out", "Click an object in the source, and drag it to its place in this image"),
    OVERLAY("Overlay", "Lays fluorescence on a section, by landmarks in both"),
    PATCH("Patch", "Mends the selection from another slice or exposure");

    final String label;
    final String tip;

    MatteJob(String label, String tip) {
        this.label = label;
        this.tip = tip;
    }

    static MatteJob of(OptionForm form) {
        if (form.get("weight") != null) return OVERLAY;
        return form.get("whole") != null && "seamless".equals(form.get("blend")) ? PATCH : CUT_OUT;
    }

    /** Starts with the other open images that could be meant: the latest as the source, and a weight image made for it. */
    static void addCompanions(ImagePlus image, Map<String, String> options) {
        List<ImagePlus> others = new ArrayList<>(ImageFiles.openImages());
        others.remove(image);
        Collections.reverse(others);
        Predicate<ImagePlus> isWeight = other -> other.getTitle().matches(".*-weight(-\\d+)?");
        ImagePlus source = others.stream().filter(isWeight.negate()).findFirst().orElse(image);
        options.put("source", ImageTitles.nameOf(source));
        others.stream()
                .filter(other -> isWeight.test(other) && Companion.haveOneSize(other, source))
                .findFirst()
                .ifPresent(weight -> {
                    options.keySet().removeAll(Arrays.asList("auto", "normalize"));
                    options.put("weight", ImageTitles.nameOf(weight));
                    options.put("whole", "");
                });
    }

    void begin(OptionForm form, ImagePlus image, @Nullable ImagePlus source) {
        Stream.of("x", "y", "seeds", "include", "exclude", "at", "marks", "zoom", "sourceslice", "sourceframe")
                .forEach(key -> form.set(key, null));
        form.set("angle", "0");
        form.set("weight", this == OVERLAY ? form.get("source") : null);
        form.set("whole", this == CUT_OUT ? null : "");
        form.set("blend", this == OVERLAY ? "colorize" : this == PATCH ? "seamless" : "normal");
        if (this != PATCH) return;
        if (image.getStackSize() > image.getNChannels() && (source == null || !Companion.haveOneSize(source, image))) {
            form.set("source", ImageTitles.nameOf(image));
        }
        if (ImageTitles.nameOf(image).equals(form.get("source"))) {
            boolean bySlice = image.getNSlices() > 1;
            int shown = bySlice ? OnView.slice(image) : OnView.frame(image);
            form.set(bySlice ? "sourceslice" : "sourceframe", Integer.toString(shown > 1 ? shown - 1 : 2));
        }
        if (Toolbar.getToolId() > Toolbar.FREEROI) IJ.setTool(Toolbar.FREEROI);
    }
}
