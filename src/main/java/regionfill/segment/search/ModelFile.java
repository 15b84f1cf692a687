package regionfill.segment.search;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import regionfill.control.FillException;
import regionfill.control.SafeFile;
import regionfill.network.SearchNetwork;
import regionfill.objects.Channels;

/**
 * A kind of object as a file. It is big-endian numbers alone: "RFMODEL", a byte for the version, the fields in the order in which
 * they are written here, and the CRC-32 of all that.
 */
public final class ModelFile {
    private static final byte[] MAGIC = "RFMODEL".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;
    private static final int MOST_BYTES = 64 << 20;

    public final ObjectKind kind;

    /** The image's channels that the objects were picked in. */
    public final Channels channels;

    public ModelFile(ObjectKind kind, Channels channels) {
        this.kind = kind;
        this.channels = channels;
    }

    public void write(String path) {
        SafeFile.write(path, this::writeTo);
    }

    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public boolean isRgb() {
        return kind.conditions.rgb;
    }

    private void writeTo(OutputStream file) throws IOException {
        CheckedOutputStream checked = new CheckedOutputStream(file, new CRC32());
        DataOutputStream out = new DataOutputStream(checked);
        out.write(MAGIC);
        out.writeByte(VERSION);
        Conditions conditions = kind.conditions;
        write(out, new double[] {
            conditions.rgb ? 1 : 0,
            conditions.microns,
            conditions.liesOnNaN ? 1 : 0,
            kind.unit,
            channels.component,
            kind.followsEdges ? 1 : 0
        });
        write(out, channels.numbers.stream().mapToDouble(channel -> channel).toArray());
        write(out, kind.sizes);
        write(
                out,
                conditions.channels.stream()
                        .map(channel -> new double[] {channel.noise, channel.contrast})
                        .collect(Collectors.toList()));
        write(out, kind.likeness.examples);
        write(out, kind.likeness.counterExamples);
        out.write(kind.network.toBytes());
        out.writeInt((int) checked.getChecksum().getValue());
    }

    private static void write(DataOutputStream out, double[] numbers) throws IOException {
        out.writeInt(numbers.length);
        for (double number : numbers) out.writeDouble(number);
    }

    private static void write(DataOutputStream out, List<double[]> rows) throws IOException {
        write(out, rows.stream().flatMapToDouble(Arrays::stream).toArray());
    }

    public static ModelFile read(String path) {
        return read(bytesOf(path), path);
    }

    /** Reads a file's bytes. The path is for messages. */
    public static ModelFile read(byte[] file, String path) {
        if (file.length < MAGIC.length + 5 || !Arrays.equals(MAGIC, Arrays.copyOf(file, MAGIC.length))) {
            throw new FillException(path + " is not a model that Learn Objects wrote.");
        }
        CRC32 checksum = new CRC32();
        checksum.update(file, 0, file.length - 4);
        FillException damaged =
                new FillException("The model " + path + " is damaged: copy it again, or learn it again.");
        if ((int) checksum.getValue() != ByteBuffer.wrap(file).getInt(file.length - 4)) throw damaged;
        if (file[MAGIC.length] != VERSION) {
            throw new FillException("The model " + path + " is of a later release of Region Fill: update it.");
        }
        try {
            return read(ByteBuffer.wrap(file, MAGIC.length + 1, file.length - MAGIC.length - 5));
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw damaged;
        }
    }

    private static byte[] bytesOf(String path) {
        File file = new File(path);
        if (!file.isFile()) throw new FillException("There is no model file " + path + ".");
        try {
            return file.length() > MOST_BYTES ? new byte[0] : Files.readAllBytes(file.toPath());
        } catch (IOException e) {
            throw new FillException("The model " + path + " cannot be read: " + e.getMessage() + ".");
        }
    }

    private static ModelFile read(ByteBuffer data) {
        double[] head = numbers(data);
        Channels channels = new Channels(
                Arrays.stream(numbers(data)).mapToObj(channel -> (int) channel).collect(Collectors.toList()),
                (int) head[4]);
        double[] sizes = numbers(data);
        List<Exposure> exposures =
                rows(data, 2).stream().map(row -> new Exposure(row[0], row[1])).collect(Collectors.toList());
        Likeness likeness = new Likeness(rows(data, Likeness.FEATURES), rows(data, Likeness.FEATURES));
        if (!(head[3] > 0)
                || sizes.length == 0
                || !Arrays.stream(sizes).allMatch(size -> size > 0 && size < 1e6)
                || exposures.isEmpty()) throw new IllegalArgumentException();
        byte[] weights = new byte[data.remaining()];
        data.get(weights);
        return new ModelFile(
                new ObjectKind(
                        SearchNetwork.fromBytes(weights),
                        sizes,
                        head[3],
                        likeness,
                        new Conditions(head[0] != 0, exposures, head[1], head[2] != 0),
                        head[5] != 0),
                channels);
    }

    private static double[] numbers(ByteBuffer data) {
        int count = data.getInt();
        if (count < 0 || count > data.remaining() / Double.BYTES) throw new BufferUnderflowException();
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) numbers[i] = data.getDouble();
        return numbers;
    }

    private static List<double[]> rows(ByteBuffer data, int length) {
        double[] all = numbers(data);
        return IntStream.range(0, all.length / length)
                .mapToObj(row -> Arrays.copyOfRange(all, row * length, (row + 1) * length))
                .collect(Collectors.toList());
    }
}
