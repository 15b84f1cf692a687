package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import ij.ImagePlus;
import ij.ImageStack;
import ij.Prefs;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.gui.Toolbar;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import regionfill.color.Rgb;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;

/** Every command and output, on every kind of image, with every kind of selection. */
@Tag("thorough")
class MatrixTest {
    private static final List<String> MODES = List.of("Flood", "Boundary", "Tint", "Soft", "Hill", "Matte", "Shape");
    private static final List<String> OUTPUTS =
            List.of("image", "copy", "mask", "selection", "overlay", "labels", "none");
    private static final List<String> SELECTIONS =
            List.of("none", "rectangle", "oval", "composite", "line", "point", "outside", "elsewhere");

    private static Roi selection(String kind, Point seed) {
        return switch (kind) {
            case "rectangle" -> new Roi(seed.x - 3, 9, 30, 5);
            case "oval" -> new OvalRoi(seed.x - 9, 4, 16, 12);
            case "composite" ->
                new ShapeRoi(new Roi(seed.x - 4, 8, 9, 14)).not(new ShapeRoi(new Roi(seed.x + 1, 13, 2, 2)));
            case "line" -> new Line(0, 0, 9, 9);
            case "point" -> new PointRoi(seed.x, seed.y);
            case "outside" -> new OvalRoi(seed.x - 30, -20, 40, 38);
            case "elsewhere" -> new Roi(0, 21, 1, 2);
            default -> null;
        };
    }

    @TestFactory
    Stream<DynamicTest> everyCell() {
        return Arrays.stream(Specimen.values())
                .flatMap(specimen -> MODES.stream()
                        .map(mode -> DynamicTest.dynamicTest(specimen + " " + mode, () -> {
                            for (String output : OUTPUTS) {
                                for (String selection : SELECTIONS) {
                                    try {
                                        check(specimen, mode, output, selection);
                                    } catch (AssertionError e) {
                                        throw new AssertionError(
                                                specimen + ", " + mode + ", " + output + ", " + selection + ": "
                                                        + e.getMessage(),
                                                e);
                                    }
                                }
                            }
                        })));
    }

    @ParameterizedTest
    @EnumSource(Specimen.class)
    void convertToTintLut(Specimen specimen) {
        for (String selection : SELECTIONS) {
            ImagePlus image = specimen.create();
            image.setRoi(selection(selection, specimen.seed()));
            List<Object> state = state(image);
            Macros.Outcome outcome = Macros.attempt("run('Convert to Tint LUT...');", image);
            assertEquals(state, state(image));
            assertEquals(Pictures.text(specimen.create()), Pictures.text(image));
            if (specimen.bitDepth == 24
                    || image.isComposite()
                    || image.getProcessor().isColorLut()) {
                Macros.assertOneSentence(outcome.error());
                continue;
            }
            Point at = specimen.seed();
            long shade = Math.round(Rgb.blue(Pictures.look(image).get(at.x, at.y)) / 17.0);
            assertArrayEquals(image.getDimensions(), outcome.active().getDimensions());
            assertEquals(shade, outcome.active().getProcessor().get(at.x, at.y));
        }
    }

    @ParameterizedTest
    @EnumSource(Specimen.class)
    void objectsAndWeightsHoldWhatTheMaskDoes(Specimen specimen) {
        for (String mode : List.of("Object", "Flood", "Boundary", "Hill", "Shape")) {
            String options =
                    mode.equals("Object") ? options(specimen, "Flood", "none") : options(specimen, mode, "none");
            ImageProcessor mask = Macros.fill(mode, options + " output=mask", specimen.create())
                    .getProcessor();
            assertEquals(255, mask.get(specimen.seed().x, specimen.seed().y), mode);
            ImagePlus objects = Macros.fill(mode, options + " output=objects", specimen.create());
            assertEquals(Pictures.text(specimen.create()), Pictures.text(objects), mode);
            assertEquals(
                    IntStream.range(0, mask.getPixelCount())
                            .filter(i -> mask.get(i) > 0)
                            .count(),
                    objects.getOverlay().get(objects.getOverlay().size() - 1).getContainedPoints().length,
                    mode);
            ImageProcessor weight = Macros.fill(mode, options + " output=weight", specimen.create())
                    .getProcessor();
            for (int i = 0; i < mask.getPixelCount(); i++) {
                assertEquals(mask.get(i) / 255.0, weight.getf(i), mode.equals("Object") ? 0.5 : 0, mode);
            }
        }
    }

    private static void assertUndoAndRedo(Specimen specimen, ImagePlus image) {
        String filled = Pictures.text(image) + Pictures.text(Pictures.look(image));
        ImagePlus fresh = specimen.create();
        Macros.run("run('Undo Fill');", image);
        assertEquals(Pictures.text(fresh), Pictures.text(image));
        assertEquals(Pictures.text(Pictures.look(fresh)), Pictures.text(Pictures.look(image)));
        Macros.run("run('Redo Fill');", image);
        assertEquals(filled, Pictures.text(image) + Pictures.text(Pictures.look(image)));
    }

    private static String options(Specimen specimen, String mode, String selection) {
        Point at = specimen.seed();
        Rectangle box = specimen.object();
        String seed = selection.equals("point") ? "" : "x=" + at.x + " y=" + at.y;
        String value = specimen == Specimen.PALETTE ? " value=0" : " value=77";
        return switch (mode) {
            case "Flood" -> seed + value;
            case "Boundary" -> seed + value + " boundary=" + specimen.ground();
            case "Tint" -> seed + " floor=60 color=blue";
            case "Soft" -> seed + value;
            case "Hill" -> seed + value + " floor=50%" + (specimen == Specimen.INVERTED_LUT ? " dark" : "");
            case "Matte" -> seed + " source=source weight=weights floor=1";
            default ->
                value
                        + " polygon=[%d %d %d %2$d %3$d %d %1$d %4$d]"
                                .formatted(box.x, box.y, box.x + box.width, box.y + box.height);
        };
    }

    private static ImagePlus companion(String title, Specimen specimen, int bitDepth, int value) {
        ImagePlus image = new ImagePlus(title, ImageStack.create(specimen.width(), Specimen.HEIGHT, 1, bitDepth));
        if (specimen == Specimen.SIGNED && bitDepth == 16) {
            image.getCalibration().setSigned16BitCalibration();
        }
        image.getProcessor()
                .setValue(
                        bitDepth == 24
                                ? Rgb.grey(value)
                                : value + (specimen == Specimen.SIGNED && bitDepth == 16 ? 32768 : 0));
        image.getProcessor().fill(new Roi(specimen.object()));
        return image;
    }

    private static void check(Specimen specimen, String mode, String output, String selection) {
        ImagePlus image = specimen.create();
        Roi roi = selection(selection, specimen.seed());
        image.setRoi(roi);
        boolean walled = roi != null && roi.isArea() && !output.equals("selection");
        Set<Point> inside = walled ? Set.of(roi.getContainedPoints()) : Set.of();
        BiPredicate<Integer, Integer> expected =
                (x, y) -> specimen.object().contains(x, y) && (!walled || inside.contains(new Point(x, y)));
        List<Object> state = state(image);
        Macros.Outcome outcome = Macros.attempt(
                Macros.call(mode + " Fill...", options(specimen, mode, selection) + " output=" + output),
                companion("source", specimen, specimen.bitDepth, 77),
                companion("weights", specimen, 8, 255),
                image);
        assertEquals(state, state(image));
        boolean palette = specimen == Specimen.PALETTE || specimen == Specimen.PSEUDO_COLOR;
        boolean rgbCopy = mode.equals("Tint") && specimen.bitDepth != 24 && !palette;
        boolean inPlace = output.equals("image") && !rgbCopy;
        boolean refused = (walled && selection.equals("elsewhere") && !mode.equals("Shape"))
                || (inPlace && specimen == Specimen.VIRTUAL);
        if (refused || !inPlace) assertEquals(Pictures.text(specimen.create()), Pictures.text(image));
        if (refused) {
            Macros.assertOneSentence(outcome.error());
            return;
        }
        assertNull(outcome.error());
        ImagePlus result = outcome.active();
        assertEquals(0.25, result.getCalibration().pixelWidth);
        assertEquals(
                output.equals("overlay") && !(walled && selection.equals("elsewhere")) ? 2 : 1,
                image.getOverlay().size());
        assertEquals(
                drawn(specimen, expected).replace(".", "").length(), Integer.parseInt(result.getProp("fill.pixels")));
        if (!output.equals("none")) {
            assertEquals(drawn(specimen, expected), drawn(specimen, marked(specimen, output, image, result, rgbCopy)));
        }
        if (List.of("image", "copy").contains(output) && !rgbCopy) assertPainted(specimen, mode, result, expected);
        if (inPlace) assertUndoAndRedo(specimen, image);
    }

    /** The pixels that an output marks, or has changed. */
    private static BiPredicate<Integer, Integer> marked(
            Specimen specimen, String output, ImagePlus image, ImagePlus result, boolean rgbCopy) {
        if (output.equals("mask") || output.equals("labels")) {
            return (x, y) -> result.getProcessor().get(x, y) == (output.equals("mask") ? 255 : 1);
        }
        if (output.equals("selection") || output.equals("overlay")) {
            Roi roi = output.equals("selection")
                    ? image.getRoi()
                    : image.getOverlay().get(1);
            Set<Point> points = roi == null ? Set.of() : Set.of(roi.getContainedPoints());
            return (x, y) -> points.contains(new Point(x, y));
        }
        ImagePlus fresh = specimen.create();
        if (fresh.isComposite()) fresh.updateImage();
        ImageProcessor before = fresh.isComposite() && rgbCopy
                ? new ColorProcessor(fresh.getImage())
                : rgbCopy || specimen.bitDepth == 8 && fresh.getProcessor().isColorLut() && !fresh.isComposite()
                        ? Pictures.look(fresh)
                        : fresh.getProcessor();
        ImageProcessor after = before instanceof ColorProcessor ? Pictures.look(result) : result.getProcessor();
        return (x, y) -> (before.get(x, y) ^ after.get(x, y)) << (before instanceof ColorProcessor ? 8 : 0) != 0;
    }

    private static void assertPainted(
            Specimen specimen, String mode, ImagePlus result, BiPredicate<Integer, Integer> expected) {
        ImagePlus fresh = specimen.create();
        for (int n = 1; n <= fresh.getStackSize(); n++) {
            if (n != fresh.getCurrentSlice()) {
                assertEquals(
                        Pictures.text(fresh.getStack().getProcessor(n)),
                        Pictures.text(result.getStack().getProcessor(n)));
            }
        }
        Point seed = specimen.seed();
        if (!expected.test(seed.x, seed.y)) return;
        int shown = Pictures.look(result).get(seed.x, seed.y) & 0xffffff;
        boolean palette = specimen == Specimen.PALETTE || specimen == Specimen.PSEUDO_COLOR;
        if (mode.equals("Tint")) {
            assertEquals(200, shown);
        } else if (specimen.bitDepth == 24 || (palette && mode.equals("Matte"))) {
            assertEquals(Rgb.grey(77), shown);
        } else {
            assertEquals(
                    specimen == Specimen.PALETTE ? 0 : 77, result.getProcessor().getPixelValue(seed.x, seed.y));
        }
    }

    private static String drawn(Specimen specimen, BiPredicate<Integer, Integer> pixels) {
        int width = specimen.width();
        return IntStream.range(0, width * Specimen.HEIGHT)
                .mapToObj(i -> pixels.test(i % width, i / width) ? "#" : ".")
                .collect(Collectors.joining());
    }

    /** All that a fill must leave as it was. */
    private static List<Object> state(ImagePlus image) {
        List<String> labels = IntStream.rangeClosed(1, image.getStackSize())
                .mapToObj(image.getStack()::getSliceLabel)
                .toList();
        return Arrays.asList(
                image.getCalibration().toString(),
                image.getDisplayRangeMin(),
                image.getDisplayRangeMax(),
                image.getOverlay().get(0),
                labels,
                image.getCurrentSlice(),
                image.getBitDepth(),
                image.isLocked(),
                Toolbar.getForegroundColor(),
                Prefs.useInvertingLut,
                Prefs.blackBackground,
                Prefs.getThreads(),
                Map.copyOf(Prefs.getControlPanelProperties()));
    }
}
