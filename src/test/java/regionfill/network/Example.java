package regionfill.network;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import regionfill.color.Rgb;

/** What PyTorch made of a drawn picture. src/train/objectfill/search/export.py describes the file. */
public final class Example {
    public static final double UNIT = 40;

    public final ByteBuffer rest = ByteBuffer.wrap(WeightsFile.resource("search-example.bin"));
    public final int width = rest.getInt();
    public final int height = rest.getInt();
    public final int[] colors = IntStream.range(0, width * height)
            .map(i -> Rgb.of(rest.get() & 255, rest.get() & 255, rest.get() & 255))
            .toArray();
    public final int[] labels =
            IntStream.range(0, width * height).map(i -> (int) rest.getFloat()).toArray();
    public final Tensor inputs = tensor(SearchNetwork.INPUTS);
    public final Tensor zones = tensor(Steering.ZONES);
    public final Tensor targets = tensor(SearchNetwork.OUTPUTS);
    public final Tensor answers = tensor(SearchNetwork.OUTPUTS);
    public final float loss = rest.getFloat();

    private Tensor tensor(int channels) {
        Tensor tensor = new Tensor(1, width, height, channels);
        for (float[] channel : tensor.channels) {
            for (int i = 0; i < tensor.size(); i++) channel[i] = rest.getFloat();
        }
        return tensor;
    }
}
