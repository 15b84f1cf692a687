package regionfill.spread.object;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import regionfill.control.FillException;

/** Reads the network's layers. src/train/objectfill/export.py writes them, and describes the format. */
final class Weights {
    private static final int MAGIC = 0x52464f57;
    private static final int VERSION = 1;

    private Weights() {}

    static byte[] resource() {
        try (InputStream in = Weights.class.getResourceAsStream("weights.bin")) {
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
        if (file.length < 16 || data.getInt() != MAGIC) throw damaged("are damaged");
        CRC32 checksum = new CRC32();
        checksum.update(file, 0, file.length - 4);
        if ((int) checksum.getValue() != data.getInt(file.length - 4)) throw damaged("are damaged");
        if (data.getInt() != VERSION) throw damaged("are of another version");
        List<Layer> layers = new ArrayList<>();
        for (int count = data.getInt(); layers.size() < count; ) {
            int inputs = data.getInt();
            float[] biases = new float[data.getInt()];
            int size = data.getInt();
            int stride = data.getInt();
            short[] halves = new short[inputs * size * size * biases.length];
            data.asShortBuffer().get(halves);
            ((Buffer) data).position(data.position() + 2 * halves.length);
            for (int i = 0; i < biases.length; i++) biases[i] = data.getFloat();
            layers.add(new Layer(size, stride, widened(halves), biases));
        }
        return layers;
    }

    /** A half float's bits in a float's places are its value, but for the exponent's bias. */
    private static float[] widened(short[] halves) {
        float[] floats = new float[halves.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = Float.intBitsToFloat((halves[i] & 0x8000) << 16 | (halves[i] & 0x7fff) << 13) * 0x1p112f;
        }
        return floats;
    }

    private static FillException damaged(String fault) {
        return new FillException("Object Fill's weights " + fault + ": install Region_Fill.jar again.");
    }
}
