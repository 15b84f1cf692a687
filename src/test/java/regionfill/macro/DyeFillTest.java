package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.Fills;
import regionfill.accuracy.DrawnDyes;
import regionfill.accuracy.DyedPicture;
import regionfill.color.Rgb;
import regionfill.imagej.planes.Planes;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.testing.Scenes;

/** Tint Fill and Soft Fill on drawn micrographs, with no settings, against pictures that are drawn again. */
@Tag("slow")
class DyeFillTest {
    private static final double[] RED = DyedPicture.light(0xff0000);
    private static final double[] GREEN = DyedPicture.light(0x00ff00);
    private static final double[] BLUE = DyedPicture.light(0x0000ff);
    private static final String NUCLEUS = "x=140 y=125";
    private static final String MEMBRANE = "x=" + DrawnDyes.MEMBRANE[0] + " y=" + DrawnDyes.MEMBRANE[1];

    private static final FloatProcessor NUCLEI = DrawnDyes.nuclei();
    private static final FloatProcessor MEMBRANES = DrawnDyes.membranes();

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
        DyedPicture picture = DrawnDyes.picture(kind);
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
        DyedPicture picture = DrawnDyes.picture(kind);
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
        ImagePlus before = DrawnDyes.picture("one").as(DyedPicture.Form.RGB);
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

    @ParameterizedTest
    @CsvSource({"Tint, two", "Soft, two", "Tint, h&e", "Soft, dab"})
    void theWeightsAreTheDyesAmounts(String mode, String kind) {
        ImagePlus weights = Macros.fill(
                mode,
                NUCLEUS + " everywhere output=weight",
                DrawnDyes.picture(kind).as(DyedPicture.Form.RGB));
        for (int i = 0; i < NUCLEI.getPixelCount(); i++) {
            assertEquals(NUCLEI.getf(i), weights.getProcessor().getf(i), 0.04);
        }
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
        Supplier<ImagePlus> fresh = () -> DrawnDyes.picture(kind).as(DyedPicture.Form.RGB);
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
                DrawnDyes.picture("one").as(DyedPicture.Form.RGB));
        DrawnDyes.assertShadeOf(0x0000ff, two, DrawnDyes.NUCLEI[0]);
        DrawnDyes.assertShadeOf(0x00ff00, two, DrawnDyes.NUCLEI[2]);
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
    void theTintOfWhiteLeavesAStainedNucleusGreyAndDoesNotEraseIt() {
        ImagePlus section = new DyedPicture(List.of(NUCLEI), true, DyedPicture.HAEMATOXYLIN).as(DyedPicture.Form.RGB);
        int pixel = Macros.fill("Tint", NUCLEUS + " color=white", section)
                .getProcessor()
                .get(140, 125);
        assertEquals(244 * Math.exp(-2 * NUCLEI.getf(140, 125) / Math.sqrt(3)), Rgb.green(pixel), 4);
        assertTrue(Rgb.chroma(pixel) <= 4, Rgb.text(pixel));
    }

    @ParameterizedTest
    @CsvSource({"dab, 0", "dab, 16777215", "two, 16777215", "one, 16777215"})
    void aMarginChangesNothingAndIsNotChanged(String kind, int margin) {
        ImagePlus plain = DrawnDyes.picture(kind).as(DyedPicture.Form.RGB);
        ColorProcessor framed = new ColorProcessor(DrawnDyes.WIDTH + 120, DrawnDyes.HEIGHT + 120);
        Arrays.fill((int[]) framed.getPixels(), margin);
        framed.insert(plain.getProcessor(), 0, 0);
        Macros.fill("Tint", NUCLEUS + " color=#2040c0 everywhere", new ImagePlus("framed", framed));
        ImageProcessor alone = Macros.fill("Tint", NUCLEUS + " color=#2040c0 everywhere", plain)
                .getProcessor();
        assertTrue(Rgb.difference(alone.get(45, 45), framed.get(45, 45)) <= 3);
        assertEquals(margin, framed.get(300, 300) & 0xffffff);
    }

    @Test
    void aPictureThatWasEnlargedWithoutSmoothingIsStillAMicrograph() {
        ImagePlus large = new ImagePlus("large", redAndGreen().getProcessor().resize(4 * DrawnDyes.WIDTH));
        ImageProcessor after =
                Macros.fill("Tint", "x=560 y=500 color=blue everywhere", large).getProcessor();
        assertEquals(0, Rgb.green(after.get(180, 180)));
    }

    @Test
    void aSelectionRoundOneNucleusLeavesTheStainsAsTheyAreFound() {
        ImagePlus section = DrawnDyes.picture("dab").as(DyedPicture.Form.RGB);
        String free = Macros.fill("Tint", NUCLEUS + " output=none", section).getProp("fill.settings");
        section.setRoi(122, 108, 36, 34);
        assertEquals(
                free, Macros.fill("Tint", NUCLEUS + " output=none", section).getProp("fill.settings"));
    }

    @Test
    void aWhiteScaleBarStaysWhite() {
        ImagePlus image = DrawnDyes.picture("three").as(DyedPicture.Form.RGB);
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
        ImagePlus image = DrawnDyes.picture("one").as(DyedPicture.Form.RGB);
        Macros.Outcome outcome = Macros.run(Macros.call("Tint Fill...", "x=90 y=90 color=red"), image);
        assertTrue(outcome.printed().contains("there is no object at x=90 y=90"), outcome.printed());
        assertEquals(Pictures.text(DrawnDyes.picture("one").as(DyedPicture.Form.RGB)), Pictures.text(image));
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
        ImagePlus image = DrawnDyes.picture("one").as(DyedPicture.Form.RGB);
        long plain =
                Fills.hill(Planes.onView(image).stored(), 140, 125, 0).find().size();
        Macros.Outcome asked = Macros.run(Macros.call(mode + " Fill...", NUCLEUS + " output=none " + keys), image);
        assertEquals(List.of("", "" + plain), List.of(asked.printed(), image.getProp("fill.pixels")));
        Macros.Outcome unasked = Macros.run(Macros.call(mode + " Fill...", NUCLEUS + " output=none"), image);
        assertTrue(unasked.printed().contains("so the fill is auto"), unasked.printed());
        assertEquals(DrawnDyes.nucleus(4).size(), Double.parseDouble(image.getProp("fill.pixels")), 110);
    }
}
