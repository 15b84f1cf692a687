package regionfill.segment.click;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import regionfill.color.Rgb;
import regionfill.network.ClickNetwork;
import regionfill.pixels.Raster;
import regionfill.segment.Picture;

/** Java's click network against PyTorch's. */
class PolarPatchTest {
    @Test
    void aDrawnPictureGetsTheAnswerThatPyTorchGave() throws IOException {
        ByteBuffer example = ByteBuffer.wrap(PolarPatchTest.class
                .getResourceAsStream("/regionfill/network/click-example.bin")
                .readAllBytes());
        int width = example.getInt();
        int[] colors = new int[width * example.getInt()];
        Arrays.setAll(colors, i -> Rgb.of(example.get() & 255, example.get() & 255, example.get() & 255));
        ImagePyramid sheet =
                new ImagePyramid(Picture.of(Raster.of(ArrayImgs.argbs(colors, width, colors.length / width))), 0);
        PolarPatch look = new PolarPatch(sheet, 40, 50, 1)
                .mark(45, 47, true)
                .mark(31, 52, false)
                .hintSize(8)
                .recall((x, y) -> x < 42.5 ? 1 : 0);
        ClickNetwork network = look.network();
        for (int cell = 0; cell < PolarGrid.ANGLES * PolarGrid.RINGS; cell++) {
            assertEquals(example.getFloat(), network.logits.values[cell], 0.005, "cell " + cell);
        }
        for (float logit : network.verdict) assertEquals(example.getFloat(), logit, 0.005);
    }

    @Test
    void theQuickAngleIsTheTrueOne() {
        Random random = new Random(1);
        for (int i = 0; i < 9999; i++) {
            double angle = random.nextDouble(0.01, PolarGrid.ANGLES - 0.01);
            double turn = angle * 2 * Math.PI / PolarGrid.ANGLES;
            assertEquals(angle, PolarGrid.angleAt(7 * Math.cos(turn), 7 * Math.sin(turn)), 0.001);
        }
    }
}
