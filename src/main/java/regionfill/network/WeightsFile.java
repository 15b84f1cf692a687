package regionfill.network;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import regionfill.control.FillException;

/** A network's layers as bytes. src/train/objectfill/weights.py describes the format. */
final class WeightsFile {
    private static final int MAGIC = 0x52464f57;
    private static final int VERSION = 1;

    /** One convolution. */
    static final class Layer {
        final int size;
        final int stride;

        /** By input, row, column and output. */
        final float[] kernel;

        final float[] biases;

        Layer(int size, int stride, float[] kernel, float[] biases) {
            this.size = size;
            this.stride = stride;
            this.kernel = kernel;
            this.biases = biases;
        }
    }

    private WeightsFile() {}

    static byte[] resource(String name) {
        try (InputStream in = WeightsFile.class.getResourceAsStream(name)) {
            if (in == null) throw damaged("are missing");
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            byte[] chunk = new byte[1 << 16];
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) all.write(chunk, 0, count);
            return all.toByteArray();
        } catch (IOException e) {
            throw damaged("cannot be read");
        }
    }

    static List<Layer> read(byte[] file) {
        ByteBuffer data = ByteBuffer.wrap(file);
        if (file.length < 16 || data.getInt() != MAGIC || checksum(file) != data.getInt(file.length - 4)) {
            throw damaged("are damaged");
        }
        if (data.getInt() != VERSION) throw damaged("are of another version");
        List<Layer> layers = new ArrayList<>();
        for (int count = data.getInt(); layers.size() < count; ) {
            int inputs = data.getInt();
            int outputs = data.getInt();
            int size = data.getInt();
            int stride = data.getInt();
            if (Math.min(inputs, outputs) < 1 || 2.0 * inputs * outputs * size * size > data.remaining() || size < 1) {
                throw damaged("are damaged");
            }
            short[] halves = new short[inputs * size * size * outputs];
            data.asShortBuffer().get(halves);
            ((Buffer) data).position(data.position() + 2 * halves.length);
            float[] biases = new float[outputs];
            for (int i = 0; i < biases.length; i++) biases[i] = data.getFloat();
            layers.add(new Layer(size, stride, widened(halves), biases));
        }
        return layers;
    }

    static byte[] write(List<Layer> layers) {
        ByteBuffer data = ByteBuffer.allocate(16
                + layers.stream()
                        .mapToInt(layer -> 16 + 2 * layer.kernel.length + 4 * layer.biases.length)
                        .sum());
        data.putInt(MAGIC).putInt(VERSION).putInt(layers.size());
        for (Layer layer : layers) {
            data.putInt(layer.kernel.length / (layer.size * layer.size * layer.biases.length));
            data.putInt(layer.biases.length).putInt(layer.size).putInt(layer.stride);
            for (float weight : layer.kernel) data.putShort(halved(weight));
            for (float bias : layer.biases) data.putFloat(bias);
        }
        return data.putInt(checksum(data.array())).array();
    }

    private static int checksum(byte[] file) {
        CRC32 checksum = new CRC32();
        checksum.update(file, 0, file.length - 4);
        return (int) checksum.getValue();
    }

    /** A half float's bits in a float's places are its value, but for the exponent's bias. */
    private static float[] widened(short[] halves) {
        float[] floats = new float[halves.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = Float.intBitsToFloat((halves[i] & 0x8000) << 16 | (halves[i] & 0x7fff) << 13) * 0x1p112f;
        }
        return floats;
    }

    private static short halved(float value) {
        int bits = Float.floatToRawIntBits(value * 0x1p-112f);
        return (short) (bits >>> 16 & 0x8000 | Math.min(0x7bff, ((bits & 0x7fffffff) + 0x1000) >>> 13));
    }

    private static FillException damaged(String fault) {
        return new FillException("Object Fill's weights " + fault + ": install Region_Fill.jar again.");
    }
}
