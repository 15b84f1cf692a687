package regionfill.accuracy;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;

/** How much of a recolouring one click makes, on pictures that are made from real, separate channels. */
final class RecoloringTables {
    private static final int NUCLEI_PER_IMAGE = 10;

    private static final int RED = 0xff0000;
    private static final int GREEN = 0x00ff00;
    private static final int BLUE = 0x0000ff;
    private static final int MAGENTA = 0xff00ff;
    private static final int CYAN = 0x00ffff;
    private static final int YELLOW = 0xffff00;
    private static final int ORANGE = 0xff8000;
    private static final int NEW_STAIN = 0x20a040;

    private static final List<String> CHANNELS = List.of(
            "xyc_16bit__hela-cells.tif",
            "xyc_8bit__cyto_nuclei.tif",
            "xyc_8bit__membranes_nuclei.tif",
            "xyc_8bit__tub_h2b_cecog_battery.tif",
            "xyc_nuclei_foci.tif");

    private RecoloringTables() {}

    private static List<FloatProcessor> channels(String name) {
        ImageStack stack = SharedImages.open(name).getStack();
        return IntStream.rangeClosed(1, stack.size())
                .mapToObj(n -> DyedPicture.stretched(stack.getProcessor(n)))
                .toList();
    }

    private static void heading(String title) {
        System.out.printf(
                "%n| %s | Clicks | Tint Fill: median | Mean | Made worse | Soft Fill: median | Mean | The true change: mean |%n|%s%n",
                title, "---|".repeat(8));
    }

    /** A score has no lower limit, so the mean takes a click that made things worse as 0, and those are counted. */
    private static void row(String name, List<double[]> scores) {
        double[] tint = scores.stream().mapToDouble(three -> three[0]).toArray();
        double[] soft = scores.stream().mapToDouble(three -> three[1]).toArray();
        System.out.printf(
                "| %s | %d | %.3f | %.3f | %d | %.3f | %.3f | %.3f |%n",
                name,
                tint.length,
                Statistics.median(tint),
                mean(tint),
                Arrays.stream(tint).filter(score -> score < 0).count(),
                Statistics.median(soft),
                mean(soft),
                mean(scores.stream().mapToDouble(three -> three[2]).toArray()));
    }

    private static double mean(double[] scores) {
        return Arrays.stream(scores).map(score -> Math.max(0, score)).average().orElseThrow();
    }

    /** Those of Tint Fill, of Soft Fill and of the true change. */
    private static double[] scores(
            DyedPicture picture, ImagePlus stored, long[] at, int dye, int color, BitMask object) {
        return new double[] {
            picture.scoreOfClick("Tint", stored, (int) at[0], (int) at[1], dye, color, object),
            picture.scoreOfClick("Soft", stored, (int) at[0], (int) at[1], dye, color, object),
            picture.scoreOfTrueChange(stored, dye, color, object)
        };
    }

    static void oneObject() {
        heading("One nucleus");
        List<Truth> images = new ArrayList<>(LabelledSets.images("fluorescent_nuclei"));
        images.add(new Truth(SharedImages.open("dsb_nuclei.tif"), SharedImages.open("dsb_nuclei_mask.tif")));
        List<FloatProcessor> seconds = List.of(
                channels(CHANNELS.get(0)).get(1),
                channels(CHANNELS.get(2)).get(0),
                channels(CHANNELS.get(3)).get(0));
        int[][] lights = {{GREEN, RED, MAGENTA}, {BLUE, GREEN, ORANGE}, {MAGENTA, GREEN, CYAN}, {CYAN, RED, YELLOW}};
        Map<String, List<double[]>> scores = new LinkedHashMap<>();
        for (int n = 0; n < images.size(); n++) {
            Truth truth = images.get(n);
            FloatProcessor nuclei = DyedPicture.stretched(truth.image.getProcessor());
            List<FloatProcessor> two = List.of(
                    nuclei, DyedPicture.tiled(seconds.get(n % seconds.size()), truth.grid.width, truth.grid.height));
            int[] colors = lights[n % lights.length];
            Map<String, DyedPicture> pictures = new LinkedHashMap<>();
            pictures.put("One dye", new DyedPicture(List.of(nuclei), false, DyedPicture.light(colors[0])));
            pictures.put(
                    "Over a second dye",
                    new DyedPicture(two, false, DyedPicture.light(colors[0]), DyedPicture.light(colors[1])));
            pictures.put(
                    "Among two stains",
                    new DyedPicture(
                            two, true, DyedPicture.HAEMATOXYLIN, n % 2 == 0 ? DyedPicture.EOSIN : DyedPicture.DAB));
            List<BitMask> clicked = truth.sample(NUCLEI_PER_IMAGE, 30, n);
            pictures.forEach((kind, picture) -> {
                for (DyedPicture.Form form : DyedPicture.Form.values()) {
                    if (form == DyedPicture.Form.RAMP && !kind.equals("One dye")) continue;
                    ImagePlus stored = picture.as(form);
                    for (BitMask nucleus : clicked) {
                        scores.computeIfAbsent(kind + ", " + name(form), any -> new ArrayList<>())
                                .add(scores(
                                        picture,
                                        stored,
                                        truth.innermost(nucleus),
                                        0,
                                        kind.contains("stains") ? NEW_STAIN : colors[2],
                                        nucleus));
                    }
                }
            });
        }
        scores.forEach(RecoloringTables::row);
    }

    private static String name(DyedPicture.Form form) {
        return form == DyedPicture.Form.RAMP ? "8 bits with a LUT" : form.toString();
    }

    static void everywhere() {
        heading("All of one dye");
        Map<String, double[][][]> kinds = new LinkedHashMap<>();
        kinds.put(
                "Lights in usual colours",
                lights(RED, GREEN, BLUE, GREEN, BLUE, RED, MAGENTA, GREEN, BLUE, CYAN, RED, GREEN, BLUE, YELLOW, RED));
        kinds.put(
                "Lights in other colours",
                lights(ORANGE, 0x0080ff, GREEN, 0x00ff80, 0xa000ff, RED, CYAN, YELLOW, MAGENTA));
        kinds.put("Usual stains", new double[][][] {
            {DyedPicture.HAEMATOXYLIN, DyedPicture.EOSIN},
            {DyedPicture.EOSIN, DyedPicture.HAEMATOXYLIN},
            {DyedPicture.HAEMATOXYLIN, DyedPicture.DAB},
            {DyedPicture.DAB, DyedPicture.HAEMATOXYLIN}
        });
        kinds.put("Other stains", new double[][][] {
            {{0.56, 0.77, 0.30}, {0.21, 0.88, 0.43}},
            {{0.37, 0.55, 0.75}, {0.75, 0.61, 0.26}},
            {{0.87, 0.46, 0.16}, {0.21, 0.85, 0.48}}
        });
        List<List<FloatProcessor>> images =
                CHANNELS.stream().map(RecoloringTables::channels).toList();
        kinds.forEach((kind, sets) -> {
            for (DyedPicture.Form form : List.of(DyedPicture.Form.RGB, DyedPicture.Form.JPEG)) {
                List<double[]> scores = new ArrayList<>();
                for (double[][] set : sets) {
                    for (List<FloatProcessor> all : images) {
                        int count = Math.min(set.length, all.size());
                        boolean absorbed = kind.contains("stains");
                        DyedPicture picture =
                                new DyedPicture(all.subList(0, count), absorbed, Arrays.copyOf(set, count));
                        ImagePlus stored = picture.as(form);
                        for (int dye = 0; dye < count; dye++) {
                            int[] at = picture.clearest(dye);
                            int color = absorbed ? NEW_STAIN : set[dye][1] > 0.6 ? MAGENTA : CYAN;
                            scores.add(scores(picture, stored, new long[] {at[0], at[1]}, dye, color, null));
                        }
                    }
                }
                row(kind + ", " + name(form), scores);
            }
        });
    }

    /** In sets of three, of which a picture with two channels takes the first two. */
    private static double[][][] lights(int... colors) {
        return IntStream.range(0, colors.length / 3)
                .mapToObj(set -> Arrays.stream(colors, 3 * set, 3 * set + 3)
                        .mapToObj(DyedPicture::light)
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }
}
