package regionfill.segment.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.process.FloatProcessor;
import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.control.Monitor;
import regionfill.network.Example;
import regionfill.network.SearchNetwork;
import regionfill.network.Tensor;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.BoxIndex;
import regionfill.region.Domain;
import regionfill.segment.Picture;
import regionfill.segment.Specimen;
import regionfill.testing.Scenes;

/** The search's inputs against those that it was trained on, and its tiles against one whole pass. */
class TiledInferenceTest {
    @Test
    void theInputsAreThoseOfTraining() {
        Example example = new Example();
        Picture picture = Picture.of(Raster.of(ArrayImgs.argbs(example.colors, example.width, example.height)));
        Tensor inputs = SearchInputs.of(picture, Viewport.around(picture.grid, 0, 0, 0, 1, 64), Example.UNIT);
        for (int c = 0; c < SearchNetwork.INPUTS; c++) {
            assertArrayEquals(example.inputs.channels[c], inputs.channels[c], 0.002f);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.6, 1.3})
    void tilesLeaveNoSeam(double zoom) {
        double radius = 9 / zoom;
        int side = (int) (420 / zoom);
        double pitch = 2.7 * radius;
        // Discs everywhere, and one bar that crosses every tile.
        FloatProcessor plane = Scenes.draw(
                side,
                side,
                1,
                (x, y) -> Math.abs(y - 5.5 * pitch) < pitch / 2
                        ? (Math.abs(y - 5.5 * pitch) < 0.6 * radius && x > 20 && x < side - 20 ? 180 : 40)
                        : Math.hypot(x % pitch - pitch / 2, y % pitch - pitch / 2) < radius ? 180 : 40);
        Raster pixels = Raster.of(ArrayImgs.floats((float[]) plane.getPixels(), side, side));
        Specimen specimen = new Specimen(List.of(pixels), 0, 1, Double.NaN);
        BitMask example = BitMask.of(
                pixels.grid,
                pixels.where(pixels.grid, level -> level > 110),
                new Box(0, 0, 0, (int) pitch, (int) pitch, 0));
        ObjectKind kind = new Examples(specimen, List.of(example)).kind(Monitor.NONE);
        List<List<BitMask>> found = IntStream.of(768, 240)
                .mapToObj(tile -> new TiledInference(
                                kind.network,
                                kind.sceneOf(specimen).picture,
                                kind.unit,
                                Domain.of(pixels.grid, Monitor.NONE),
                                new double[] {zoom, zoom, 1},
                                tile)
                        .run(pixels.grid.bounds(), true, new BoxIndex<>()).stream()
                                .map(candidate -> candidate.mask)
                                .filter(mask -> mask.size() > radius * radius)
                                .toList())
                .toList();
        assertTrue(found.get(0).size() > 250);
        assertEquals(found.get(0).size(), found.get(1).size());
        for (BitMask whole : found.get(0)) {
            assertTrue(
                    found.get(1).stream().anyMatch(tiled -> tiled.overlap(whole) > 0.95),
                    "at " + whole.bounds().minX + ", " + whole.bounds().minY);
        }
    }
}
