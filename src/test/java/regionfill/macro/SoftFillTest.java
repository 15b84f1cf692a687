package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ShortProcessor;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.accuracy.Drawing;
import regionfill.color.Palette;
import regionfill.color.Rgb;
import regionfill.imagej.color.Luts;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.ui.samples.Samples;

/** A soft fill of a drawing must equal the same drawing made in the new colour. */
class SoftFillTest {
    private static final String FILL = "x=80 y=80 color=" + Rgb.text(Drawing.NEW);

    private static Drawing.Score fill(Drawing drawing, String options) {
        ImagePlus image = new ImagePlus("drawing", drawing.in(Drawing.OLD));
        return drawing.score(
                drawing.in(Drawing.OLD),
                Macros.fill("Soft", FILL + options, image).getProcessor());
    }

    @ParameterizedTest
    @CsvSource({"1,edge", "2,edge", "3,edge", "3,any"})
    void withBackgroundsGiven(int count, String spread) {
        Drawing.Score score = fill(
                new Drawing(Drawing.blob(), Drawing.sectors(count)),
                " spread=" + spread + " background=[" + Drawing.sectorColors(count) + "]");
        assertTrue(score.perEdgePixel() <= 1 && score.worst() <= 4 && score.farthest() == 0, score.toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void onAPaletteImage(int count) {
        Drawing drawing = new Drawing(
                new Ellipse2D.Double(60.3, 64.6, 41, 33),
                (x, y) -> Drawing.sectors(count).applyAsInt(x < 80 ? 0.0 : 160.0, y < 80 ? 0.0 : 160.0));
        ColorProcessor before = drawing.in(Drawing.OLD);
        int[] colors = Arrays.stream((int[]) before.getPixels()).distinct().toArray();
        assertTrue(colors.length <= 256, colors.length + " colours");
        ByteProcessor indices = new ByteProcessor(Drawing.SIDE, Drawing.SIDE);
        for (int i = 0; i < indices.getPixelCount(); i++) indices.set(i, Palette.nearest(colors, before.get(i)));
        indices.setColorModel(Luts.model(colors));
        ImagePlus result = Macros.fill(
                "Soft", FILL + " background=[" + Drawing.sectorColors(count) + "]", new ImagePlus("gif", indices));
        Drawing.Score score = drawing.score(before, Pictures.look(result));
        assertEquals(8, result.getBitDepth());
        assertTrue(score.perEdgePixel() <= 1 && score.worst() <= 4 && score.farthest() == 0, score.toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 6})
    void withBackgroundsFound(int count) {
        Drawing.Score score = fill(new Drawing(Drawing.blob(), Drawing.sectors(count)), "");
        assertTrue(score.perEdgePixel() <= 1 && score.farthest() <= 3, score.toString());
    }

    @Test
    void onAMicrograph() {
        Drawing.Score score = fill(
                new Drawing(Drawing.blob(), Drawing.photo(Samples.open("sem").getProcessor(), 20, 20)), "");
        assertTrue(score.perEdgePixel() <= 5 && score.farthest() <= 3, score.toString());
    }

    @Test
    void blurStrokesAndNoise() {
        assertTrue(fill(new Drawing(Drawing.blob(), Drawing.sectors(3)).blurred(2), "")
                        .worst()
                <= 5);
        assertTrue(fill(new Drawing(Drawing.stroke(1), Drawing.sectors(3)), "").worst() <= 5);
        assertTrue(fill(new Drawing(Drawing.stroke(1.5f), Drawing.sectors(1)), " background=[white]")
                        .worst()
                <= 5);
        assertTrue(fill(new Drawing(Drawing.blob(), Drawing.sectors(3)).noisy(4), "")
                        .perEdgePixel()
                <= 6);
    }

    /** The old colour lies on both sides of a black ring, and only the inside may change. */
    @ParameterizedTest
    @ValueSource(strings = {"", " background=[black]"})
    void stopsAtALineOfOneAndAHalfPixels(String backgrounds) {
        Drawing drawing = new Drawing(
                new Ellipse2D.Double(40.3, 40.3, 80, 80),
                (x, y) -> Math.hypot(x - 80.3, y - 80.3) < 41.5 ? 0 : Drawing.OLD);
        Drawing.Score score = fill(drawing, backgrounds);
        assertTrue(score.perEdgePixel() <= 2 && score.farthest() <= 1, score.toString());
    }

    /** Page, outline and fill all lie on one line in colour space, so only their order tells them apart. */
    @ParameterizedTest
    @CsvSource({"0x6b1314, 0xffffff, 2", "0x000000, 0x6b1314, 2", "0xea9393, 0xffffff, 3.2", "0xffffff, 0xea9393, 2"})
    void anOutlineIsNotThePage(int outline, int page, double width) {
        Drawing.Score score = fill(
                new Drawing(
                        new Ellipse2D.Double(40.3, 40.3, 80, 80),
                        (x, y) -> Math.hypot(x - 80.3, y - 80.3) < 40 + width ? outline : page),
                "");
        assertTrue(score.perEdgePixel() <= 2 && score.farthest() <= 1.5, score.toString());
    }

    @Test
    void aFlatColourThatIsAlmostOursIsStillAnother() {
        ImagePlus image = new ImagePlus("levels", new ShortProcessor(40, 40));
        image.getProcessor().add(100);
        image.getProcessor().setValue(102);
        image.getProcessor().fill(new Roi(15, 15, 10, 10));
        assertEquals("100", Macros.fill("Soft", "x=20 y=20 value=500", image).getProp("fill.pixels"));
    }

    @Test
    void aFilledHoleLeavesNoRing() {
        String rings =
                "0 0 0 0 0 0 0 / 0 200 200 200 200 200 0 / 0 200 100 0 100 200 0 / 0 200 200 200 200 200 0 / 0 0 100 100 100 0 0 / 0 0 0 0 0 0 0";
        assertEquals(
                "0 0 0 0 0 0 0 / 0 80 80 80 80 80 0 / 0 80 80 80 80 80 0 / 0 80 80 80 80 80 0 / 0 0 40 40 40 0 0 / 0 0 0 0 0 0 0",
                Pictures.text(Macros.fill("Soft", "x=1 y=1 background=[0] holes value=80", Pictures.of("8", rings))));
    }

    @Test
    void degenerateColoursAreNamed() {
        ImagePlus image = Pictures.of("rgb", "#ff0000 #000000");
        Macros.refused(Macros.call("Soft Fill...", "x=0 y=0 color=blue background=[red]"), "coincident", image);
        Macros.refused(
                Macros.call("Soft Fill...", "x=0 y=0 color=blue background=[black 128,0,0]"), "collinear", image);
        Macros.refused(
                Macros.call("Soft Fill...", "x=0 y=0 color=blue background=[black green yellow]"), "coplanar", image);
    }
}
