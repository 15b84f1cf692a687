package regionfill.spread.object;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.color.Rgb;
import regionfill.control.FillException;
import regionfill.pixels.Raster;

/** Java's network against PyTorch's, and its layers against a plain convolution. */
class NetworkTest {
    @Test
    void aDrawnPictureGetsTheAnswerThatPyTorchGave() throws IOException {
        ByteBuffer example = ByteBuffer.wrap(
                NetworkTest.class.getResourceAsStream("example.bin").readAllBytes());
        int width = example.getInt();
        int[] colors = new int[width * example.getInt()];
        Arrays.setAll(colors, i -> Rgb.of(example.get() & 255, example.get() & 255, example.get() & 255));
        Sheet sheet = Picture.of(Raster.of(ArrayImgs.argbs(colors, width, colors.length / width)))
                .slice(0);
        Answer answer = new Look(sheet, 40, 50, 1)
                .mark(45, 47, true)
                .mark(31, 52, false)
                .hintSize(8)
                .answer();
        for (int cell = 0; cell < Polar.ANGLES * Polar.RINGS; cell++) {
            assertEquals(example.getFloat(), answer.logits[cell], 0.005, "cell " + cell);
        }
        assertEquals(Answer.share(example.getFloat()), answer.presence, 1e-4);
        assertEquals(Answer.share(example.getFloat()), answer.quality, 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "3, 2", "1, 1"})
    void aLayerIsAConvolutionThatWrapsRoundInAngle(int size, int stride) {
        Random random = new Random(size + stride);
        Cells in = new Cells(8, 6, 7);
        for (int i = 0; i < in.values.length; i++) in.values[i] = random.nextBoolean() ? 0 : random.nextFloat(-1, 1);
        float[] biases = {1, -2, 3};
        float[] kernel = new float[7 * size * size * 3];
        for (int i = 0; i < kernel.length; i++) kernel[i] = random.nextFloat(-1, 1);
        Cells out = new Layer(size, stride, kernel, biases).apply(in);
        for (int i = 0; i < out.values.length; i++) {
            double sum = biases[i % 3];
            for (int tap = 0; tap < 7 * size * size; tap++) {
                int angle = Math.floorMod(i / 3 / out.rings * stride + tap / size % size - size / 2, 8);
                int ring = i / 3 % out.rings * stride + tap % size - size / 2;
                if (ring >= 0 && ring < 6) {
                    sum += kernel[tap * 3 + i % 3] * in.values[in.at(angle, ring) + tap / size / size];
                }
            }
            assertEquals(sum, out.values[i], 1e-5);
        }
    }

    @Test
    void theQuickAngleIsTheTrueOne() {
        Random random = new Random(1);
        for (int i = 0; i < 9999; i++) {
            double angle = random.nextDouble(0.01, Polar.ANGLES - 0.01);
            double turn = angle * 2 * Math.PI / Polar.ANGLES;
            assertEquals(angle, Polar.angleAt(7 * Math.cos(turn), 7 * Math.sin(turn)), 0.001);
        }
    }

    @Test
    void theWeightsAreSmallAndDamageIsNoticed() {
        byte[] file = Weights.resource();
        assertTrue(file.length <= 2_000_000);
        file[file.length / 2] ^= 1;
        assertTrue(assertThrows(FillException.class, () -> Weights.read(file))
                .getMessage()
                .contains("damaged"));
    }
}
