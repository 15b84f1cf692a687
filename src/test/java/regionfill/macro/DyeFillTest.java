package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.plugin.LutLoader;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import ij.process.MedianCut;
import java.awt.Color;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.Fills;
import regionfill.accuracy.DrawnDyes;
import regionfill.accuracy.DyedPicture;
import regionfill.color.Rgb;
import regionfill.imagej.color.Display;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Format;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.testing.Scenes;

/** Tint Fill and Soft Fill on drawn micrographs, with no settings, against pictures that are drawn again. */
class DyeFillTest {
    private static final double[] RED = DyedPicture.light(0xff0000);
    private static final double[] GREEN = DyedPicture.light(0x00ff00);
    private static final double[] BLUE = DyedPicture.light(0x0000ff);
    private static final String NUCLEUS = "x=140 y=125";
    private static final String MEMBRANE = "x=" + DrawnDyes.MEMBRANE[0] + " y=" + DrawnDyes.MEMBRANE[1];

    private static final FloatProcessor NUCLEI = DrawnDyes.nuclei();
    private static final FloatProcessor MEMBRANES = DrawnDyes.membranes();
    private static final FloatProcessor CYTOPLASM = DrawnDyes.cytoplasm();

    private static DyedPicture picture(String kind) {
        List<FloatProcessor> two = List.of(NUCLEI, CYTOPLASM);
        return switch (kind) {
            case "one" -> new DyedPicture(List.of(NUCLEI), false, GREEN);
            case "orange" -> new DyedPicture(List.of(NUCLEI), false, DyedPicture.light(0xff8000));
            case "two" -> new DyedPicture(two, false, GREEN, RED);
            case "opposite" -> new DyedPicture(two, false, DyedPicture.light(0xff00ff), GREEN);
            case "clipped" -> new DyedPicture(two, false, DyedPicture.light(0x00ffff), new double[] {1.6, 1.6, 0});
            case "three" -> new DyedPicture(List.of(NUCLEI, CYTOPLASM, MEMBRANES), false, BLUE, GREEN, RED);
            case "grey" ->
                new DyedPicture(
                        List.of(NUCLEI, DrawnDyes.transmitted()), false, new double[] {0, 0.7, 0}, new double[] {1, 1, 1
                        });
            case "h&e" -> new DyedPicture(two, true, DyedPicture.HAEMATOXYLIN, DyedPicture.EOSIN);
            case "dab" -> new DyedPicture(two, true, DyedPicture.DAB, DyedPicture.HAEMATOXYLIN);
            default -> throw new IllegalArgumentException(kind);
        };
    }

    private static ImagePlus redAndGreen() {
        return new DyedPicture(List.of(NUCLEI, MEMBRANES), false, GREEN, RED).as(DyedPicture.Form.RGB);
    }

    private static int newColor(String kind) {
        return kind.matches("h&e|dab") ? 0x20a040 : kind.equals("opposite") ? 0x0060ff : 0xff00ff;
    }

    @ParameterizedTest
    @CsvSource({
        "one, RGB, 0.98", "one, JPEG, 0.93", "one, RAMP, 0.97", "orange, RGB, 0.97", "two, RGB, 0.98",
                "two, JPEG, 0.92",
        "opposite, RGB, 0.98", "three, RGB, 0.98", "grey, RGB, 0.93", "h&e, RGB, 0.93", "h&e, JPEG, 0.85",
                "dab, RGB, 0.93"
    })
    void oneClickRecoloursOneNucleus(String kind, DyedPicture.Form form, double least) {
        DyedPicture picture = picture(kind);
        for (String mode : List.of("Tint", "Soft")) {
            for (int number : new int[] {0, 4, 5}) {
                int[] at = DrawnDyes.NUCLEI[number];
                double score = picture.scoreOfClick(
                        mode, picture.as(form), at[0] + 3, at[1] - 2, 0, newColor(kind), DrawnDyes.nucleus(number));
                assertTrue(score >= least, mode + " on " + number + ": " + score);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "one, 0.99",
        "two, 0.99",
        "opposite, 0.99",
        "clipped, 0.95",
        "three, 0.98",
        "grey, 0.9",
        "h&e, 0.92",
        "dab, 0.92"
    })
    void everywhereRecoloursAllOfADyeThatIsNowherePure(String kind, double least) {
        DyedPicture picture = picture(kind);
        for (String mode : List.of("Tint", "Soft")) {
            double score =
                    picture.scoreOfClick(mode, picture.as(DyedPicture.Form.RGB), 140, 125, 0, newColor(kind), null);
            assertTrue(score >= least, mode + ": " + score);
        }
    }

    /** The sum of a channel over the pixels that lie between two distances from the middle nucleus's outline. */
    private static double ring(ImagePlus image, int channel, double from, double to) {
        ImageProcessor look = Pictures.look(image);
        return IntStream.range(0, look.getPixelCount())
                .filter(i -> {
                    double out = Math.hypot(i % DrawnDyes.WIDTH - 140, 1.15 * (i / DrawnDyes.WIDTH - 125)) - 20;
                    return out >= from && out < to;
                })
                .map(i -> Rgb.channel(look.get(i), channel))
                .average()
                .orElseThrow();
    }

    @Test
    void thereIsNoRingOfTheOldColourAndNoHalo() {
        ImagePlus before = picture("one").as(DyedPicture.Form.RGB);
        ImagePlus after = Macros.fill("Tint", NUCLEUS + " color=red", before.duplicate());
        double ground = ring(before, 1, 8, 14);
        for (int out = -3; out < 10; out++) {
            assertTrue(ring(after, 1, out, out + 1) <= ground + 2, "green is left at " + out);
        }
        assertTrue(ring(after, 0, 4, 8) < 2, "the ground is red");
    }

    @Test
    void aClickOnAMembraneTakesItsWholeNetwork() {
        ImageProcessor after =
                Macros.fill("Tint", MEMBRANE + " color=blue", redAndGreen()).getProcessor();
        ImageProcessor before = redAndGreen().getProcessor();
        for (int i = 0; i < after.getPixelCount(); i++) {
            assertEquals(Rgb.green(before.get(i)), Rgb.green(after.get(i)));
            assertTrue(Rgb.red(after.get(i)) < 45, "red is left at " + i);
        }
    }

    @Test
    void aSpotOnANucleusIsTakenAloneAndLeavesTheNucleus() {
        FloatProcessor spots = Scenes.draw(
                DrawnDyes.WIDTH,
                DrawnDyes.HEIGHT,
                4,
                (x, y) -> 20
                        + 500
                                * Math.exp(-Math.pow(
                                                Math.min(Math.hypot(x - 133, y - 120), Math.hypot(x - 148, y - 129)), 2)
                                        / 6));
        spots.multiply(1 / 600.0);
        ImagePlus before = new DyedPicture(List.of(spots, NUCLEI), false, RED, BLUE).as(DyedPicture.Form.RGB);
        ImageProcessor after = Macros.fill("Tint", "x=133 y=120 color=green", before.duplicate())
                .getProcessor();
        int old = before.getProcessor().get(133, 120);
        assertEquals(Rgb.of(0, Rgb.red(old), Rgb.blue(old)), after.get(133, 120) & 0xffffff);
        assertEquals(before.getProcessor().get(148, 129), after.get(148, 129));
    }

    private static ImagePlus composite(int bitDepth) {
        ImageStack stack = new ImageStack(DrawnDyes.WIDTH, DrawnDyes.HEIGHT);
        for (FloatProcessor channel : List.of(CYTOPLASM, NUCLEI, MEMBRANES, CYTOPLASM)) {
            FloatProcessor counts = (FloatProcessor) channel.duplicate();
            counts.multiply(3000);
            counts.add(100);
            stack.addSlice(bitDepth == 16 ? counts.convertToShortProcessor(false) : counts);
        }
        ImagePlus plain = new ImagePlus("channels", stack);
        plain.setDimensions(4, 1, 1);
        return shownIn(new CompositeImage(plain, IJ.COMPOSITE), Color.RED, Color.YELLOW, Color.BLUE, Color.GRAY);
    }

    private static ImagePlus shownIn(CompositeImage image, Color... colors) {
        for (int c = 0; c < colors.length; c++) {
            image.setChannelLut(new LUT(LUT.createLutFromColor(colors[c]), 100, 2500), c + 1);
        }
        return image;
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32})
    void aCompositeOfFourChannelsLooksAsItWouldWithAnotherLut(int bitDepth) {
        ImagePlus image = composite(bitDepth);
        String stored = Pictures.text(image);
        ImagePlus copy = Macros.fill("Tint", NUCLEUS + " color=cyan everywhere", image);
        assertEquals(stored, Pictures.text(image));
        int[] right = new Display(Planes.onView(shownIn((CompositeImage) image, Color.RED, Color.CYAN))).render(0);
        for (int i = 0; i < right.length; i++)
            assertTrue(Rgb.difference(right[i], copy.getProcessor().get(i)) <= 1);
    }

    private static ImagePlus inFire() {
        ImagePlus image = picture("one").as(DyedPicture.Form.RAMP);
        image.setLut(new LUT(LutLoader.getLut("fire"), 0, 255));
        return image;
    }

    private static void assertShadeOf(int color, ImagePlus image, int[] nucleus) {
        for (int dx = -8; dx <= 8; dx++) {
            int right = (int) Format.RGB.blend(0, color, NUCLEI.getf(nucleus[0] + dx, nucleus[1]));
            assertTrue(Rgb.difference(right, Pictures.look(image).get(nucleus[0] + dx, nucleus[1])) <= 8, "at " + dx);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "lut=rgb", "baked"})
    void fireIsOneDyeAtTheFirstClickAndTheSecond(String form) {
        ImagePlus image = form.equals("baked") ? new ImagePlus("baked", Pictures.look(inFire())) : inFire();
        ImagePlus once = Macros.fill("Tint", NUCLEUS + " color=cyan " + form.replace("baked", ""), image);
        ImagePlus twice = Macros.fill("Tint", "x=45 y=45 color=green", once);
        assertSame(once, twice);
        assertShadeOf(0x00ffff, twice, DrawnDyes.NUCLEI[4]);
        assertShadeOf(0x00ff00, twice, DrawnDyes.NUCLEI[0]);
        assertTrue(Rgb.difference(
                        Pictures.look(inFire()).get(212, 55),
                        Pictures.look(twice).get(212, 55))
                <= 6);
    }

    @Test
    void aFullPaletteMakesRoomAndUndoGivesItBack() {
        ColorProcessor colors =
                (ColorProcessor) picture("two").as(DyedPicture.Form.RGB).getProcessor();
        ImagePlus image = new ImagePlus(
                "gif", new MedianCut((int[]) colors.getPixels(), DrawnDyes.WIDTH, DrawnDyes.HEIGHT).convertToByte(256));
        ImagePlus before = image.duplicate();
        assertSame(image, Macros.fill("Tint", NUCLEUS + " color=blue", image));
        double score = picture("two").score(before, image, 0, 0x0000ff, DrawnDyes.nucleus(4));
        assertTrue(score > 0.85, "" + score);
        Macros.run("run(\"Undo Fill\");", image);
        assertEquals(Pictures.text(before), Pictures.text(image));
        assertEquals(Pictures.text(Pictures.look(before)), Pictures.text(Pictures.look(image)));
    }

    @ParameterizedTest
    @CsvSource({"Tint, ''", "Soft, ''", "Flood, tolerance=60", "Tint, lut=nearest", "Shape, ellipse=[140 125 9]"})
    void aColourLeavesTheNumbersOfAChannelAlone(String mode, String keys) {
        ImagePlus channel = picture("one").as(DyedPicture.Form.RAMP);
        String stored = Pictures.text(channel);
        String options = (mode.equals("Shape") ? "" : NUCLEUS) + " color=magenta " + keys;
        ImagePlus copy = Macros.fill(mode, options, channel);
        assertEquals(stored, Pictures.text(channel));
        assertEquals(
                List.of(8, true),
                List.of(copy.getBitDepth(), copy.getProcessor().isColorLut()));
        assertNotSame(channel, copy);
        assertSame(channel, Macros.fill(mode, options + " output=image", channel));
        assertNotEquals(stored, Pictures.text(channel));
        assertTrue(channel.getProp("fill.history").contains("output=image"));
    }

    @Test
    void aNumberIsStillWrittenInPlace() {
        ImagePlus channel = picture("one").as(DyedPicture.Form.RAMP);
        assertSame(channel, Macros.fill("Shape", "ellipse=[9 9 3] value=7", channel));
        assertEquals(7, channel.getProcessor().get(9, 9));
    }

    @ParameterizedTest
    @CsvSource({"Tint, two", "Soft, two", "Tint, h&e", "Soft, dab"})
    void theWeightsAreTheDyesAmounts(String mode, String kind) {
        ImagePlus weights = Macros.fill(
                mode, NUCLEUS + " everywhere output=weight", picture(kind).as(DyedPicture.Form.RGB));
        for (int i = 0; i < NUCLEI.getPixelCount(); i++)
            assertEquals(NUCLEI.getf(i), weights.getProcessor().getf(i), 0.04);
    }

    @ParameterizedTest
    @CsvSource({
        "Tint, two, ''",
        "Tint, h&e, everywhere",
        "Soft, dab, ''",
        "Soft, three, everywhere",
        "Hill, one, output=image"
    })
    void theSettingsAndTheHistoryRepeatTheFill(String mode, String kind, String keys) {
        Supplier<ImagePlus> fresh = () -> picture(kind).as(DyedPicture.Form.RGB);
        String options = NUCLEUS + " color=#20a0c0 " + keys;
        ImagePlus first = Macros.fill(mode, options, fresh.get());
        String settings = first.getProp("fill.settings");
        assertTrue(first.getProp("fill.history").contains(settings), first.getProp("fill.history"));
        assertEquals(Pictures.text(first), Pictures.text(Macros.fill(mode, options + " " + settings, fresh.get())));
        assertEquals(
                Pictures.text(first),
                Pictures.text(
                        Macros.run(first.getProp("fill.history"), fresh.get()).active()));
    }

    @Test
    void givenDyesWinOverTheClick() {
        ImageProcessor after = Macros.fill("Tint", NUCLEUS + " color=blue everywhere dyes=[red green]", redAndGreen())
                .getProcessor();
        ImageProcessor before = redAndGreen().getProcessor();
        for (int i = 0; i < after.getPixelCount(); i++) {
            assertEquals(Rgb.of(0, Rgb.green(before.get(i)), Rgb.red(before.get(i))), after.get(i) & 0xffffff);
        }
    }

    @Test
    void twoSeedsChangeTwoDyesOrTwoNuclei() {
        ImageProcessor both = Macros.fill("Tint", "seeds=[140 125; 87 40] color=blue everywhere", redAndGreen())
                .getProcessor();
        assertTrue(IntStream.range(0, both.getPixelCount()).allMatch(i -> (both.get(i) & 0xffff00) == 0));
        ImagePlus two = Macros.fill(
                "Tint",
                "seeds=[140 125; 45 45] color=blue measure",
                picture("one").as(DyedPicture.Form.RGB));
        assertShadeOf(0x0000ff, two, DrawnDyes.NUCLEI[0]);
        assertShadeOf(0x00ff00, two, DrawnDyes.NUCLEI[2]);
        assertTrue(ring(two, 1, 1, 2) < 14, "measuring must not cost the fringe");
    }

    @Test
    void aStackKeepsTheDyeOfThePlaneThatWasClicked() {
        ImageStack frames = new ImageStack(DrawnDyes.WIDTH, DrawnDyes.HEIGHT);
        frames.addSlice(redAndGreen().getProcessor());
        frames.addSlice(new DyedPicture(List.of(MEMBRANES, NUCLEI), false, GREEN, RED)
                .as(DyedPicture.Form.RGB)
                .getProcessor());
        int red = Rgb.red(frames.getProcessor(2).get(140, 125));
        Macros.fill("Tint", NUCLEUS + " color=blue everywhere stack", new ImagePlus("movie", frames));
        assertEquals(red, Rgb.red(frames.getProcessor(2).get(140, 125)));
        assertEquals(0, Rgb.green(frames.getProcessor(2).get(DrawnDyes.MEMBRANE[0], DrawnDyes.MEMBRANE[1])));
    }

    @Test
    void aSelectionIsAWallAndTheRegionIsTheNucleus() {
        ImagePlus image = redAndGreen();
        image.setRoi(0, 0, 141, DrawnDyes.HEIGHT);
        Macros.fill("Tint", NUCLEUS + " color=blue everywhere", image);
        assertEquals(
                redAndGreen().getProcessor().get(141, 125), image.getProcessor().get(141, 125));
        ImageProcessor mask =
                Macros.fill("Tint", NUCLEUS + " output=mask", redAndGreen()).getProcessor();
        assertTrue(Scenes.overlap(mask, 255, (x, y) -> DrawnDyes.nucleus(4).contains(x, y, 0)) > 0.9);
    }

    @Test
    void aWhiteScaleBarStaysWhite() {
        ImagePlus image = picture("three").as(DyedPicture.Form.RGB);
        Macros.fill("Shape", "polygon=[200 190 250 190 250 195 200 195] color=white", image);
        Macros.fill("Tint", NUCLEUS + " color=red everywhere", image);
        assertEquals(0xffffff, image.getProcessor().get(220, 192) & 0xffffff);
    }

    @ParameterizedTest
    @CsvSource({
        "Tint, dyes=[red green yellow], cannot be told apart",
        "Soft, dyes=[red #fa0000], cannot be told apart",
        "Tint, dyes=[white] absorbed, cannot be told apart",
        "Tint, dyes=[red green blue white], at most 3",
        "Tint, dyes=[red] auto=false, do not go with auto=false",
        "Soft, dyes=[red] background=[black], do not go with background=",
        "Tint, dyes=[rde], write a colour"
    })
    void dyesThatCannotServeAreRefused(String mode, String keys, String cause) {
        Macros.refused(Macros.call(mode + " Fill...", NUCLEUS + " color=blue " + keys), cause, redAndGreen());
    }

    @Test
    void everywhereDoesNotGuessBetweenDyes() {
        FloatProcessor red = (FloatProcessor) MEMBRANES.duplicate();
        red.setRoi(110, 95, 60, 60);
        NUCLEI.setRoi(110, 95, 60, 60);
        red.insert(NUCLEI.crop(), 110, 95);
        NUCLEI.resetRoi();
        ImagePlus image = new DyedPicture(List.of(NUCLEI, red), false, GREEN, RED).as(DyedPicture.Form.RGB);
        Macros.refused(Macros.call("Tint Fill...", NUCLEUS + " color=blue everywhere"), "cannot be told apart", image);
        Macros.refused(Macros.call("Tint Fill...", "x=15 y=72 color=blue everywhere"), "bare ground", redAndGreen());
    }

    @Test
    void aClickOnTheGroundChangesNothingAndSaysSo() {
        ImagePlus image = picture("one").as(DyedPicture.Form.RGB);
        Macros.Outcome outcome = Macros.run(Macros.call("Tint Fill...", "x=90 y=90 color=red"), image);
        assertTrue(outcome.printed().contains("there is no object at x=90 y=90"), outcome.printed());
        assertEquals(Pictures.text(picture("one").as(DyedPicture.Form.RGB)), Pictures.text(image));
    }

    @ParameterizedTest
    @CsvSource({
        "Tint, auto=false",
        "Tint, tolerance=2",
        "Tint, slack=0",
        "Hill, auto=false",
        "Hill, slack=0",
        "Hill, climb=false"
    })
    void smithsRuleIsKeptWhenItIsAskedFor(String mode, String keys) {
        ImagePlus image = picture("one").as(DyedPicture.Form.RGB);
        long plain =
                Fills.hill(Planes.onView(image).stored(), 140, 125, 0).find().size();
        Macros.Outcome asked = Macros.run(Macros.call(mode + " Fill...", NUCLEUS + " output=none " + keys), image);
        assertEquals(List.of("", "" + plain), List.of(asked.printed(), image.getProp("fill.pixels")));
        Macros.Outcome unasked = Macros.run(Macros.call(mode + " Fill...", NUCLEUS + " output=none"), image);
        assertTrue(unasked.printed().contains("so the fill is auto"), unasked.printed());
        assertEquals(DrawnDyes.nucleus(4).size(), Double.parseDouble(image.getProp("fill.pixels")), 110);
    }
}
