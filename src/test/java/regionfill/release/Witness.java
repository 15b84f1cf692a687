package regionfill.release;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.Roi;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModuleItem;
import org.scijava.module.ModuleItem;
import org.scijava.util.ClassUtils;
import regionfill.command.option.OptionText;
import regionfill.testing.Macros;
import regionfill.ui.Mode;
import regionfill.ui.dialog.Settings;

/** Runs with either jar on its class path, and writes down what that jar does and stores. */
final class Witness {
    static final String REFUSED = "refused";
    static final int STORED = 200;

    private Witness() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        List<String> results = new ArrayList<>();
        List<String> settings = new ArrayList<>();
        for (int number = 0; number < Corpus.SIZE; number++) {
            Corpus item = new Corpus(number);
            Macros.Outcome outcome = Macros.attempt(item.line(), item.images());
            results.add(outcome.error() == null ? fingerprint(outcome.active(), item) : REFUSED);
            if (number >= STORED || outcome.error() != null) continue;
            if (outcome.active().getProp("fill.history") != null) {
                IJ.saveAsTiff(outcome.active(), folder.resolve(number + ".tif").toString());
            }
            String mode = item.command.toLowerCase(Locale.ROOT);
            Settings.save(mode, OptionText.split(item.options));
            settings.add(mode + "\t" + Prefs.get("regionfill." + mode, null));
        }
        Files.write(folder.resolve("results"), results);
        Files.write(folder.resolve("settings"), settings);
        Files.write(folder.resolve("inputs"), inputs());
        System.exit(0);
    }

    private static String fingerprint(ImagePlus image, Corpus item) {
        List<Object> parts = new ArrayList<>(List.of(image.getTitle(), pixels(image)));
        if (item.options.contains("output=selection")) parts.add(outline(image.getRoi()));
        for (Roi roi :
                image.getOverlay() == null ? new Roi[0] : image.getOverlay().toArray()) {
            parts.add(outline(roi) + " " + roi.getZPosition() + " " + roi.getFillColor());
        }
        // With labels, these now count the pixels that have one.
        if (!item.options.contains("output=labels")) {
            parts.add(image.getProp("fill.pixels") + " " + image.getProp("fill.bounds"));
        }
        return parts.toString();
    }

    static int pixels(ImagePlus image) {
        return Arrays.deepHashCode(Arrays.copyOf(image.getStack().getImageArray(), image.getStackSize()));
    }

    private static int outline(Roi roi) {
        return roi == null ? 0 : Arrays.hashCode(roi.getContainedPoints());
    }

    private static List<String> inputs() throws Exception {
        List<String> inputs = new ArrayList<>();
        for (Mode mode : Mode.values()) {
            CommandInfo info = new CommandInfo(mode.type);
            Object fresh = mode.type.getConstructor().newInstance();
            for (ModuleItem<?> item : info.inputs()) {
                String key = mode.type.getName() + " " + item.getName();
                inputs.add(key + " " + // SciJava converts numbers, so an input may go from whole ones to any.
                        (Number.class.isAssignableFrom(item.getType()) ? "number" : item.getType())
                        + " = "
                        + String.valueOf(ClassUtils.getValue(((CommandModuleItem<?>) item).getField(), fresh))
                                .replaceFirst("\\.0$", ""));
                for (String choice :
                        ((CommandModuleItem<?>) item).getParameter().choices()) {
                    inputs.add(key + " " + choice);
                }
            }
            info.outputs().forEach(item -> inputs.add(mode.type.getName() + " gives " + item.getName()));
        }
        return inputs;
    }
}
