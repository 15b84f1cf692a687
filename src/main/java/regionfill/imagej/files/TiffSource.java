package regionfill.imagej.files;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import ij.util.Tools;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import regionfill.control.FillException;

/** A TIFF that ImageJ would refuse or misread. Its pages make the same images whichever library decodes them. */
final class TiffSource implements ImageSource {
    /** None, LZW, Deflate in its two numbers, and PackBits. */
    private static final List<Integer> IMAGEJ_COMPRESSIONS = Arrays.asList(1, 5, 8, 32946, 32773);

    private final File file;
    private final List<TiffPage> pages;
    private final List<SeriesLayout> series;

    TiffSource(File file, List<TiffPage> pages) {
        this.file = file;
        this.pages = pages;
        series = OmeXml.isIn(pages.get(0).description) ? OmeXml.layouts(file, pages) : runsOfPages();
    }

    static boolean suitsImageJ(List<TiffPage> pages) {
        TiffPage first = pages.get(0);
        SampleType type = first.type();
        return !OmeXml.isIn(first.description)
                && !(type.signed && type.bits == 8)
                && type.bits != 4
                && (first.samples() == 1 || (first.samples() == 3 && !type.floating))
                && pages.stream()
                        .allMatch(page -> !page.isBigTiff
                                && !page.isTiled()
                                && !page.hasFloatPredictor()
                                && IMAGEJ_COMPRESSIONS.contains(page.compression())
                                && page.shape().equals(first.shape()));
    }

    /** Pages of one size and type that follow each other are one stack. */
    private List<SeriesLayout> runsOfPages() {
        long largest = pages.stream()
                .mapToLong(page -> (long) page.width() * page.height())
                .max()
                .orElse(0);
        List<List<TiffPage>> runs = new ArrayList<>();
        for (TiffPage page : pages) {
            if (page.isThumbnail() && (long) page.width() * page.height() < largest) continue;
            if (runs.isEmpty() || !runs.get(runs.size() - 1).get(0).shape().equals(page.shape())) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(page);
        }
        return runs.stream().map(this::layoutOf).collect(Collectors.toList());
    }

    /** Other programs write ImageJ's description too, for a hyperstack. */
    private SeriesLayout layoutOf(List<TiffPage> run) {
        Map<String, String> said = new HashMap<>();
        for (String line : (run.get(0).isImageJs() ? run.get(0).description : "").split("\n", 0)) {
            if (line.contains("=")) {
                said.put(line.substring(0, line.indexOf('=')), line.substring(line.indexOf('=') + 1));
            }
        }
        ToDoubleFunction<String> number = key -> Tools.parseDouble(said.getOrDefault(key, "1"), 1);
        int channels = (int) number.applyAsDouble("channels");
        int frames = (int) number.applyAsDouble("frames");
        if (channels < 1
                || frames < 1
                || run.size() % (channels * frames) != 0
                || number.applyAsDouble("images") > run.size()) {
            throw new FillException("It has " + run.size() + " pages, which is not what its description says.");
        }
        SeriesLayout layout = new SeriesLayout(channels, run.size() / channels / frames, frames);
        for (int i = 0; i < run.size(); i++) layout.put(i, file, run.get(i).index);
        run.get(0)
                .calibrate(layout.scale, said.containsKey("unit") ? Tools.decodeEscaped(said.get("unit"), '\n') : null);
        layout.scale.pixelDepth = number.applyAsDouble("spacing");
        if (said.containsKey("finterval")) layout.scale.frameInterval = number.applyAsDouble("finterval");
        return layout;
    }

    @Override
    public int count() {
        return series.size();
    }

    @Override
    public ImagePlus open(int index) {
        SeriesLayout layout = series.get(index);
        List<List<ImageProcessor>> samples =
                new ArrayList<>(Collections.nCopies(layout.size(), Collections.emptyList()));
        TiffPage first = pages.get(0);
        for (Map.Entry<File, Map<Integer, Integer>> part : layout.pagesByFile().entrySet()) {
            List<TiffPage> own = part.getKey().equals(file) ? pages : TiffPage.all(part.getKey());
            try (PageDecoder decoder = PageDecoder.of(part.getKey())) {
                for (Map.Entry<Integer, Integer> plane : part.getValue().entrySet()) {
                    if (plane.getValue() >= own.size()
                            || own.get(plane.getValue()).end() > part.getKey().length()) {
                        throw new FillException("The file is cut short.");
                    }
                    first = own.get(plane.getValue());
                    samples.set(plane.getKey(), channelsOf(first, decoder.samples(first)));
                }
            } catch (IOException e) {
                throw new FillException("Its pixels cannot be decoded: " + e.getMessage() + ".");
            }
        }
        ImagePlus image = first.type()
                .image(
                        file,
                        samples.stream().flatMap(List::stream).toArray(ImageProcessor[]::new),
                        layout.channels * samples.get(0).size(),
                        layout.slices);
        if (first.type().isShifted()) layout.scale.setSigned16BitCalibration();
        image.setCalibration(layout.scale);
        // As ImageJ opens such a page.
        if (first.photometric() == TiffPage.WHITE_IS_ZERO) {
            image.getProcessor().invertLut();
            image.getOriginalFileInfo().whiteIsZero = true;
        }
        return image;
    }

    private static List<ImageProcessor> channelsOf(TiffPage page, List<ImageProcessor> samples) {
        boolean colored = page.photometric() == 2 || page.photometric() == 6;
        List<ImageProcessor> shown = page.hasAlpha() ? samples.subList(0, colored ? 3 : 1) : samples;
        if (colored && shown.size() == 3 && shown.get(0).getBitDepth() == 8) {
            ColorProcessor rgb = new ColorProcessor(page.width(), page.height());
            for (int c = 0; c < 3; c++) rgb.setChannel(c + 1, (ByteProcessor) shown.get(c));
            return Collections.singletonList(rgb);
        }
        double[] map = page.colorMap();
        if (page.photometric() == TiffPage.PALETTE && shown.get(0).getBitDepth() == 8) {
            byte[][] levels = new byte[3][256];
            for (int i = 0; i < map.length; i++) {
                levels[i / (map.length / 3)][i % (map.length / 3)] = (byte) ((int) map[i] >> 8);
            }
            shown.get(0).setColorModel(new LUT(levels[0], levels[1], levels[2]));
        }
        return shown;
    }
}
