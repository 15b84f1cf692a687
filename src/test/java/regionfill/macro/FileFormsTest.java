package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import regionfill.imagej.files.ImageSource;
import regionfill.imagej.measure.Csv;
import regionfill.testing.Macros;
import regionfill.testing.Scenes;

/** A picture as microscopes and people save it gives the numbers of a plain TIFF. */
class FileFormsTest {
    @TempDir
    Path folder;

    private static final int WIDTH = 200;
    private static final int HEIGHT = 120;

    private static byte[] field(int discs) {
        return (byte[]) Scenes.discs(
                        WIDTH,
                        HEIGHT,
                        Arrays.copyOf(new double[] {40, 40, 14, 100, 80, 13, 160, 40, 15, 160, 90, 14}, 3 * discs))
                .convertToByte(false)
                .getPixels();
    }

    /** The tags of one page of 8-bit greys. A value is an int, an array of them, a text, or the blocks of pixels. */
    private static SortedMap<Integer, Object> page(byte[] pixels, Object... more) {
        SortedMap<Integer, Object> tags = new TreeMap<>(
                Map.of(256, WIDTH, 257, HEIGHT, 258, 8, 259, 1, 262, 1, 273, List.of(pixels), 277, 1, 278, HEIGHT));
        for (int i = 0; i < more.length; i += 2) tags.put((Integer) more[i], more[i + 1]);
        if (tags.containsKey(324)) tags.keySet().removeAll(List.of(273, 278));
        return tags;
    }

    /** By the TIFF 6.0 and BigTIFF specifications. */
    private void write(String name, boolean big, List<SortedMap<Integer, Object>> pages) throws IOException {
        ByteBuffer out = ByteBuffer.allocate(1 << 20)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) 0x4949)
                .putShort((short) (big ? 43 : 42));
        if (big) out.putInt(8);
        int word = big ? 8 : 4;
        int link = out.position();
        out.position(link + word);
        for (SortedMap<Integer, Object> page : pages) {
            for (int tag : List.of(273, 324)) {
                if (!(page.get(tag) instanceof List<?> blocks)) continue;
                page.put(
                        tag == 273 ? 279 : 325,
                        blocks.stream()
                                .mapToInt(block -> ((byte[]) block).length)
                                .toArray());
                page.put(
                        tag,
                        blocks.stream()
                                .mapToInt(block -> out.put((byte[]) block).position() - ((byte[]) block).length)
                                .toArray());
            }
            ByteBuffer entries =
                    ByteBuffer.allocate(page.size() * (4 + 2 * word)).order(ByteOrder.LITTLE_ENDIAN);
            page.forEach((tag, value) -> {
                boolean isLong = List.of(273, 279, 324, 325, 254).contains(tag);
                ByteBuffer bytes = ByteBuffer.allocate(1 << 14).order(ByteOrder.LITTLE_ENDIAN);
                if (value instanceof String text) {
                    bytes.put((text + "\0").getBytes(StandardCharsets.UTF_8));
                } else {
                    for (int number : value instanceof int[] all ? all : new int[] {(Integer) value}) {
                        if (isLong) {
                            bytes.putInt(number);
                        } else {
                            bytes.putShort((short) number);
                        }
                    }
                }
                int at = entries.position();
                entries.putShort(tag.shortValue())
                        .putShort((short) (value instanceof String ? 2 : isLong ? 4 : 3))
                        .putInt(bytes.position() / (value instanceof String ? 1 : isLong ? 4 : 2))
                        .position(at + 4 + word);
                if (bytes.position() > word) {
                    entries.putInt(out.position());
                    out.put(bytes.flip());
                } else {
                    entries.put(bytes.flip());
                }
                entries.position(at + 4 + 2 * word);
            });
            out.putInt(link, out.position()).putShort((short) page.size()).position(out.position() + (big ? 6 : 0));
            link = out.put(entries.array()).position();
            out.position(link + word);
        }
        Files.write(folder.resolve(name), Arrays.copyOf(out.array(), out.position()));
    }

    private static byte[] mapped(int length, IntUnaryOperator value) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) bytes[i] = (byte) value.applyAsInt(i);
        return bytes;
    }

    private static byte[] deflated(byte[] bytes) throws IOException {
        return new DeflaterInputStream(new ByteArrayInputStream(bytes)).readAllBytes();
    }

    /** By image, its count and its mean area and intensity. */
    private Map<String, List<Double>> process(ImagePlus examples) {
        Macros.run(
                Macros.call("Object Fill...", "seeds=[40 40; 100 80] similar")
                        + Macros.call("Save Recipe...", "file=[" + folder.resolve("r.recipe") + "]")
                        + Macros.call(
                                "Process Folder...",
                                "input=[" + folder + "] recipe=[" + folder.resolve("r.recipe") + "]"),
                examples);
        List<List<String>> rows = Csv.read(folder.resolve("objects/summary.csv").toFile());
        return rows.stream()
                .skip(1)
                .collect(Collectors.toMap(
                        row -> row.get(0),
                        row -> Stream.of("Count", "Objects Area", "Objects Mean")
                                .map(column ->
                                        Double.valueOf(row.get(rows.get(0).indexOf(column))))
                                .toList(),
                        (one, other) -> one,
                        TreeMap::new));
    }

    private static ImagePlus examples() {
        return Scenes.image(new ByteProcessor(WIDTH, HEIGHT, field(2)));
    }

    private void writeEveryForm() throws IOException {
        byte[] grey = field(3);
        int size = grey.length;
        write("plain.tif", false, List.of(page(grey)));
        write("big.tif", true, List.of(page(grey)));
        write(
                "tiled.tif",
                false,
                List.of(page(
                        grey,
                        322,
                        128,
                        323,
                        64,
                        324,
                        IntStream.range(0, 4)
                                .mapToObj(tile -> mapped(
                                        128 * 64,
                                        i -> grey[
                                                Math.min(HEIGHT - 1, tile / 2 * 64 + i / 128) * WIDTH
                                                        + Math.min(WIDTH - 1, tile % 2 * 128 + i % 128)]))
                                .toList())));
        write("white is 0.tif", false, List.of(page(mapped(size, i -> ~grey[i]), 262, 0)));
        write("rgb.tif", false, List.of(page(mapped(3 * size, i -> grey[i / 3]), 262, 2, 277, 3, 258, new int[] {8, 8, 8
        })));
        write(
                "rgba.tif",
                false,
                List.of(page(
                        mapped(4 * size, i -> i % 4 == 3 ? 255 : grey[i / 4]),
                        262,
                        2,
                        277,
                        4,
                        258,
                        new int[] {8, 8, 8, 8},
                        338,
                        2)));
        write(
                "palette.tif",
                false,
                List.of(page(
                        mapped(size, i -> grey[i] ^ 0x55),
                        262,
                        3,
                        320,
                        IntStream.range(0, 768).map(i -> (i % 256 ^ 0x55) * 257).toArray())));
        write("thumbnail first.tif", false, List.of(page(new byte[16], 254, 1, 256, 4, 257, 4, 278, 4), page(grey)));
        write("signed.tif", false, List.of(page(mapped(size, i -> (grey[i] & 255) - 128), 339, 2)));
        writeCompressedForms(grey);
    }

    private void writeCompressedForms(byte[] grey) throws IOException {
        int size = grey.length;
        // Each row holds the first bytes of all its floats, then the second, and so on, as differences.
        IntUnaryOperator planar = i -> Float.floatToIntBits(grey[i / (4 * WIDTH) * WIDTH + i % WIDTH] & 255)
                >> (24 - 8 * (i % (4 * WIDTH) / WIDTH));
        write(
                "predictor 3.tif",
                false,
                List.of(page(
                        deflated(mapped(
                                4 * size,
                                i -> planar.applyAsInt(i) - (i % (4 * WIDTH) == 0 ? 0 : planar.applyAsInt(i - 1)))),
                        258,
                        32,
                        339,
                        3,
                        259,
                        8,
                        317,
                        3)));
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        BufferedImage picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_BYTE_GRAY);
        picture.getRaster().setDataElements(0, 0, WIDTH, HEIGHT, grey);
        ImageIO.write(picture, "jpg", jpeg);
        write("jpeg.tif", false, List.of(page(jpeg.toByteArray(), 259, 7)));
    }

    @Test
    void everyFormOfAGreyPictureGivesTheSameNumbers() throws IOException {
        writeEveryForm();
        Map<String, List<Double>> found = process(examples());
        List<Double> plain = found.get("plain.tif");
        assertEquals(List.of(11, 3.0), List.of(found.size(), plain.get(0)));
        found.forEach((name, numbers) -> {
            for (int i = 0; i < 3; i++) {
                // JPEG has lost detail, and another depth of pixel is taken for another exposure.
                double slack = i > 0 && name.matches("(jpeg|signed|predictor).*") ? 0.02 * plain.get(i) : 0;
                assertEquals(
                        plain.get(i) - (i == 2 && name.equals("signed.tif") ? 128 : 0), numbers.get(i), slack, name);
            }
        });
    }

    private static String ome(String... images) {
        return "<?xml version=\"1.0\"?><OME xmlns=\"http://www.openmicroscopy.org/Schemas/OME/2016-06\">"
                + String.join("", images) + "</OME>";
    }

    private static String pixels(int channels, int frames, String inside) {
        return "<Image><Pixels DimensionOrder=\"XYCZT\" Type=\"uint8\" SizeX=\"200\" SizeY=\"120\" SizeZ=\"1\" SizeC=\""
                + channels + "\" SizeT=\"" + frames + "\" PhysicalSizeX=\"0.25\">" + inside + "</Pixels></Image>";
    }

    @Test
    void eachPositionOfASetAndEachSeriesOfAFileIsAnImage() throws IOException {
        String set = ome(IntStream.range(0, 3)
                .mapToObj(i -> pixels(
                        1,
                        1,
                        "<TiffData IFD=\"0\"><UUID FileName=\"p" + i + ".ome.tif\">urn:uuid:" + i
                                + "</UUID></TiffData>"))
                .toArray(String[]::new));
        for (int i = 0; i < 3; i++) write("p" + i + ".ome.tif", false, List.of(page(field(2 + i), 270, set)));
        write(
                "s.ome.tif",
                false,
                List.of(
                        page(
                                field(4),
                                270,
                                ome(pixels(1, 1, "<TiffData IFD=\"0\"/>"), pixels(1, 1, "<TiffData IFD=\"1\"/>"))),
                        page(field(2))));
        assertEquals(
                List.of("p0.ome.tif 2.0", "p1.ome.tif 3.0", "p2.ome.tif 4.0", "s.ome.tif #1 4.0", "s.ome.tif #2 2.0"),
                process(examples()).entrySet().stream()
                        .map(image -> image.getKey() + " " + image.getValue().get(0))
                        .toList());
    }

    @Test
    void omeKeepsItsChannelsScaleAndTimes() throws IOException {
        String times =
                "<TiffData/><Plane TheZ=\"0\" TheC=\"0\" TheT=\"0\" DeltaT=\"2\"/><Plane TheZ=\"0\" TheC=\"0\" TheT=\"1\" DeltaT=\"32\"/>";
        write(
                "c.ome.tif",
                false,
                List.of(page(field(1), 270, ome(pixels(2, 2, times))), page(field(2)), page(field(3)), page(field(4))));
        ImagePlus image = ImageSource.only(folder.resolve("c.ome.tif").toString());
        assertArrayEquals(new int[] {WIDTH, HEIGHT, 2, 1, 2}, image.getDimensions());
        assertEquals(
                List.of(0.25, 30.0), List.of(image.getCalibration().pixelWidth, image.getCalibration().frameInterval));
        assertArrayEquals(field(3), (byte[]) image.getStack().getPixels(image.getStackIndex(1, 1, 2)));
    }
}
