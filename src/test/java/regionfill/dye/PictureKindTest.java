package regionfill.dye;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Shape;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.accuracy.Chart;
import regionfill.accuracy.Drawing;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Raster;
import regionfill.testing.Pictures;
import regionfill.ui.samples.Samples;

/** The kind of picture must not depend on where in it a person clicks. */
class PictureKindTest {
    /** The share of seeded clicks, on all but the commonest colour, that find a kind. */
    private static double share(PictureKind kind, ImageProcessor picture) {
        Raster colors =
                Raster.of(Planes.onView(new ImagePlus("picture", picture)).displayed());
        ImageProcessor grey = picture.convertToByteProcessor();
        int page = grey.getStats().mode;
        return new Random(1)
                        .ints(0, picture.getPixelCount())
                        .filter(at -> Math.abs(grey.get(at) - page) > 25)
                        .limit(100)
                        .mapToLong(at -> colors.grid.pixel(at % picture.getWidth(), at / picture.getWidth(), 0))
                        .filter(seed -> PictureKind.around(colors, seed) == kind)
                        .count()
                / 100.0;
    }

    @ParameterizedTest
    @EnumSource(Chart.Style.class)
    void aPlotIsCleanAndItsJpegIsADrawing(Chart.Style style) {
        ColorProcessor plot = new Chart(style, Color.RED, Color.BLUE).draw(Color.RED);
        assertEquals(1, share(PictureKind.CLEAN, plot));
        assertTrue(share(PictureKind.NOISY_DRAWING, Pictures.throughJpeg(plot, 0.75f)) >= 0.9);
    }

    private static PictureKind inTheMiddleOf(Drawing drawing) {
        Raster colors = Raster.of(
                Planes.onView(new ImagePlus("drawing", drawing.in(Drawing.OLD))).displayed());
        return PictureKind.around(colors, colors.grid.pixel(80, 80, 0));
    }

    @Test
    void paintOnAMicrographIsADrawing() {
        ImageProcessor tissue = Samples.open("tissue").getProcessor();
        for (Shape shape : List.of(Drawing.blob(), Drawing.stroke(2.5f))) {
            assertEquals(PictureKind.NOISY_DRAWING, inTheMiddleOf(new Drawing(shape, Drawing.photo(tissue, 0, 0))));
        }
    }

    @Test
    void anEvenShapeIsADrawingHoweverSoftItsEdge() {
        assertEquals(
                PictureKind.NOISY_DRAWING, inTheMiddleOf(new Drawing(Drawing.blob(), Drawing.sectors(3)).blurred(3)));
        assertEquals(
                PictureKind.NOISY_DRAWING, inTheMiddleOf(new Drawing(Drawing.blob(), Drawing.sectors(3)).asJpeg(0.5f)));
    }

    @Test
    void wavesWithNoNoiseAreClean() {
        ByteProcessor waves = new ByteProcessor(120, 90);
        for (int i = 0; i < waves.getPixelCount(); i++) {
            waves.set(i, 120 + 9 * (int) (12 * Math.sin(i % 120 / 5.0) * Math.cos(i / 120 / 4.0)));
        }
        assertEquals(1, share(PictureKind.CLEAN, waves));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dyes", "tissue", "stains", "nuclei", "crowded"})
    void theSamplesAreMicrographs(String name) {
        assertEquals(1, share(PictureKind.MICROGRAPH, Samples.open(name).getProcessor()));
    }
}
