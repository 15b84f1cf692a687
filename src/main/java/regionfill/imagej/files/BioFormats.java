package regionfill.imagej.files;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.File;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import regionfill.control.FillException;

/** The files of microscopes, read by Bio-Formats where the host has it. Its importer is passed by, since that heeds leftover options. */
final class BioFormats implements ImageSource {
    private static final String READER = "loci.formats.ImageReader";

    /** Bio-Formats has readers for these too, but in a folder of images they are tables, notes and our own files. */
    private static final Pattern NO_IMAGE = Pattern.compile(
            "(?is).*\\.(txt|csv|xml|html?|log|zip|json|xlsx?|db|ini|dat|inf|cfg|ome|fill|recipe|roi|ijm|pdf)");

    /** By Bio-Formats' number for a pixel type. */
    private static final int[] BITS = {8, 8, 16, 16, 32, 32, 32, 64, 8};

    private final File file;
    private final HostObject reader;
    private final HostObject metadata;
    private final List<Integer> series = new ArrayList<>();

    private BioFormats(File file, HostObject reader) {
        this.file = file;
        this.reader = reader;
        metadata = created("loci.formats.ome.OMEPyramidStore");
        reader.call("setFlattenedResolutions", false);
        reader.call("setMetadataStore", metadata);
        try {
            reader.call("setId", file.getAbsolutePath());
        } catch (FillException e) {
            close();
            throw e;
        }
        for (int i = 0; i < reader.whole("getSeriesCount"); i++) {
            reader.call("setSeries", i);
            if (!reader.is("isThumbnailSeries") && beginsHere()) series.add(i);
        }
    }

    /** The files of a set each lead to all its images, which must be counted once. */
    private boolean beginsHere() {
        return Stream.of(reader.call("getSeriesUsedFiles").as(String[].class))
                .map(File::new)
                .filter(part -> part.getAbsoluteFile()
                                .getParentFile()
                                .equals(file.getAbsoluteFile().getParentFile())
                        && ImageSource.isImage(part))
                .map(File::getName)
                .min(Comparator.naturalOrder())
                .orElse(file.getName())
                .equals(file.getName());
    }

    static boolean isPresent() {
        return HostObject.type(READER).isPresent();
    }

    /** By its name alone, since a damaged file must fail, and not be passed over. */
    static boolean reads(File file) {
        return isPresent()
                && !NO_IMAGE.matcher(file.getName()).matches()
                && Endings.ALL.stream()
                        .anyMatch(ending ->
                                file.getName().toLowerCase(Locale.ROOT).endsWith("." + ending));
    }

    /** Asked for once, and only where there is a Bio-Formats to ask. */
    private static final class Endings {
        static {
            // Left to itself it prints every step on the console. This does nothing where the host has chosen a level.
            HostObject.tell("loci.common.DebugTools", "enableLogging", "ERROR");
        }

        static final List<String> ALL = Collections.unmodifiableList(
                Arrays.asList(created(READER).call("getSuffixes").as(String[].class)));
    }

    static ImageSource source(File file) {
        return new BioFormats(file, created(READER));
    }

    static HostObject created(String name, String... texts) {
        return HostObject.create(name, texts)
                .orElseThrow(() -> new FillException("Only Bio-Formats reads it, which Fiji has."));
    }

    @Override
    public int count() {
        return series.size();
    }

    @Override
    public ImagePlus open(int index) {
        reader.call("setSeries", series.get(index));
        int kind = reader.whole("getPixelType");
        SampleType type = new SampleType(BITS[kind], kind < 6 && kind % 2 == 0, kind == 6 || kind == 7);
        int width = reader.whole("getSizeX");
        int height = reader.whole("getSizeY");
        int channels = reader.whole("getEffectiveSizeC");
        int slices = reader.whole("getSizeZ");
        int samples = reader.whole("getRGBChannelCount");
        List<ImageProcessor> planes = new ArrayList<>();
        for (int i = 0; i < reader.whole("getImageCount"); i++) {
            HostObject plane = reader.call("getIndex", i / channels % slices, i % channels, i / channels / slices);
            ByteBuffer bytes = ordered(reader.call("openBytes", plane), reader.is("isLittleEndian"));
            planes.addAll(split(bytes, type, width, height, samples, reader.is("isInterleaved")));
        }
        ImagePlus image = type.image(file, planes.toArray(new ImageProcessor[0]), channels * samples, slices);
        OmeXml.calibrate(image.getLocalCalibration(), metadata.call("dumpXML").as(String.class), series.get(index));
        return image;
    }

    static ByteBuffer ordered(HostObject bytes, boolean littleEndian) {
        return ByteBuffer.wrap(bytes.as(byte[].class))
                .order(littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    static List<ImageProcessor> split(
            ByteBuffer bytes, SampleType type, int width, int height, int samples, boolean interleaved) {
        return IntStream.range(0, samples)
                .mapToObj(band -> type.plane(
                        width,
                        height,
                        i -> type.value(bytes, interleaved ? i * samples + band : band * width * height + i)))
                .collect(Collectors.toList());
    }

    @Override
    public void close() {
        reader.call("close");
    }
}
