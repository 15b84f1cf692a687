package regionfill.accuracy;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import regionfill.Fills;
import regionfill.Paint;
import regionfill.color.Rgb;
import regionfill.pixels.Format;

/** Prints how well the automatic fills do, beside their baselines. */
public final class AccuracyTables {
    private static final int[] TOLERANCES = {4, 8, 12, 16, 20, 25, 30, 40, 50, 60, 80, 100, 120, 150};

    private AccuracyTables() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        Map<String, Runnable> tables = new LinkedHashMap<>();
        if (LabelledSets.present()) {
            tables.put("clicks", ObjectTables::clicks);
            tables.put("stacks", ObjectTables::stacks);
            tables.put("similar", ObjectTables::similar);
            tables.put("untaught", LearningTables::untaught);
            tables.put("learned", LearningTables::taught);
            tables.put("examples", LearningTables::examples);
            tables.put("whole", LearningTables::wholeStacks);
            tables.put("real sizes", SizeTables::real);
            tables.put("turned", SizeTables::steadiness);
            tables.put("recolour one", RecoloringTables::oneObject);
            tables.put("recolour all", RecoloringTables::everywhere);
            tables.put("matte", MatteTables::fringes);
            tables.put("inpaint", InpaintTables::errors);
        } else {
            System.out.println(LabelledSets.ABSENT);
        }
        tables.put("drawn sizes", SizeTables::drawn);
        tables.put("around", DrawnSmear::table);
        tables.put("hill", AccuracyTables::hillTable);
        tables.put("soft", AccuracyTables::softTable);
        tables.put("figures", AccuracyTables::figureTable);
        Pattern wanted = Pattern.compile(arguments.length == 0 ? "." : arguments[0]);
        tables.forEach((name, table) -> {
            if (wanted.matcher(name).find()) table.run();
        });

        // ImageJ's filters leave threads behind.
        System.exit(0);
    }

    private static void figureTable() {
        System.out.println(
                "\n| Soft Fill `everywhere`: error per edge pixel | Mean | Worst plot | Other series' pixels changed |\n|---|---|---|---|");
        for (Chart.Style style : Chart.Style.values()) {
            List<Chart.Score> scores = Chart.trials(style);
            DoubleSummaryStatistics errors =
                    scores.stream().mapToDouble(Chart.Score::perEdgePixel).summaryStatistics();
            System.out.printf(
                    "| %s | %.1f | %.1f | %d |%n",
                    style,
                    errors.getAverage(),
                    errors.getMax(),
                    scores.stream().mapToInt(Chart.Score::strays).sum());
        }
    }

    private static void hillTable() {
        System.out.println(
                "\n| Hill Fill: mean IoU of one click | Objects | Smith's rule | Best tolerance flood | `auto` |\n|---|---|---|---|---|");
        if (SharedImages.present()) {
            for (double scale : new double[] {1, 0.5, 2}) {
                String suffix = scale == 1 ? "" : ", rescaled x " + scale;
                hillRow(
                        "Nuclei" + suffix,
                        scale == 1
                                ? LabelledImage.nuclei()
                                : LabelledImage.nuclei().scaled(scale));
                hillRow(
                        "Axons, `dark`" + suffix,
                        scale == 1
                                ? LabelledImage.axons()
                                : LabelledImage.axons().scaled(scale));
            }
        }
        if (SharedImages.present()) {
            hillRow("Nuclei, clicked half a radius off", LabelledImage.nuclei().clickedAside());
            hillRow(
                    "Axons, `dark`, clicked half a radius off",
                    LabelledImage.axons().clickedAside());
        }
        hillRow("Drawn discs, noise 30%", DrawnMicrographs.of(DrawnMicrographs.ellipse(1), 0.3, 2));
        hillRow("Drawn 3:1 ellipses, noise 10%", DrawnMicrographs.of(DrawnMicrographs.ellipse(3), 0.1, 2));
        hillRow("Drawn squares, noise 2%", DrawnMicrographs.of(DrawnMicrographs.square(), 0.02, 2));
        hillRow("Drawn bent rods, noise 10%", DrawnMicrographs.of(DrawnMicrographs.bentRod(), 0.1, 2));
        if (!SharedImages.present()) System.out.println("\nNuclei and axons: " + SharedImages.ABSENT);
    }

    private static void hillRow(String name, LabelledImage scene) {
        double flood = Arrays.stream(TOLERANCES)
                .mapToDouble(
                        tolerance -> scene.meanOverlap(target -> Fills.flood(scene.pixels(), target.x(), target.y())
                                .tolerance(tolerance)
                                .find()))
                .max()
                .orElseThrow();
        System.out.printf(
                "| %s | %d | %.2f | %.2f | %.3f |%n",
                name,
                scene.targets.size(),
                scene.meanOverlap(target -> scene.hill(target).find()),
                flood,
                scene.meanOverlap(target -> scene.hill(target).auto().find()));
    }

    private static void softTable() {
        System.out.println(
                "\n| Soft Fill: error per edge pixel | Best hard fill | Best opacity ramp | `auto` | With the true shares | Worst pixel | Farthest change (px) |\n|---|---|---|---|---|---|---|");
        for (int count = 1; count <= 6; count++) {
            softRow("Flat colours: " + count, new Drawing(Drawing.blob(), Drawing.sectors(count)));
        }
        if (SharedImages.present()) {
            for (String name : List.of("sem_axons.png", "xy_8bit__em_mitochondria_er.tif", "chromosomes_rgb.tif")) {
                softRow(
                        "On `" + name + "`",
                        new Drawing(
                                Drawing.blob(),
                                Drawing.photo(SharedImages.open(name).getProcessor(), 200, 200)));
            }
            softRow(
                    "Stroke of 1.5 px on `sem_axons.png`",
                    new Drawing(Drawing.stroke(1.5f), Drawing.photo(SharedImages.floats("sem_axons.png"), 200, 200)));
        }
        for (double sigma : new double[] {0.5, 1, 2, 3}) {
            softRow(
                    "Blur, sigma " + sigma + ", 3 colours",
                    new Drawing(Drawing.blob(), Drawing.sectors(3)).blurred(sigma));
        }
        for (float width : new float[] {1, 1.5f, 2.5f}) {
            softRow("Stroke of " + width + " px, 3 colours", new Drawing(Drawing.stroke(width), Drawing.sectors(3)));
        }
        softRow("Joined-up writing of 1.5 px", new Drawing(Drawing.writing(1.5f), Drawing.sectors(1)));
        for (int sigma : new int[] {2, 6}) {
            softRow(
                    "Noise, sigma " + sigma + ", 3 colours",
                    new Drawing(Drawing.blob(), Drawing.sectors(3)).noisy(sigma));
        }
        for (int quality : new int[] {90, 70}) {
            softRow(
                    "JPEG, quality " + quality + ", 3 colours",
                    new Drawing(Drawing.blob(), Drawing.sectors(3)).asJpeg(quality / 100f));
        }
        if (!SharedImages.present()) System.out.println("\nMicrographs as backgrounds: " + SharedImages.ABSENT);
    }

    private static void softRow(String name, Drawing drawing) {
        Drawing.Score auto = drawing.scoreOfSoftFill();
        System.out.printf(
                "| %s | %.1f | %.1f | %.2f | %.2f | %d | %.1f |%n",
                name,
                best(drawing, false),
                best(drawing, true),
                auto.perEdgePixel(),
                drawing.scoreOfTrueShares().perEdgePixel(),
                auto.worst(),
                auto.farthest());
    }

    /** A flood at the best tolerance; with a ramp, the paint fades from the seed's colour to that tolerance. */
    private static double best(Drawing drawing, boolean ramp) {
        return Arrays.stream(TOLERANCES)
                .mapToDouble(tolerance -> drawing.score(image -> {
                            int seed = image.getAt(80, 80).get();
                            Fills.flood(image, 80, 80)
                                    .tolerance(tolerance)
                                    .find()
                                    .paint(image, Paint.of((x, y, z, length, pixels) -> {
                                        for (int i = 0; i < length; i++) {
                                            double opacity = ramp
                                                    ? 1 - (double) Rgb.difference((int) pixels[i], seed) / tolerance
                                                    : 1;
                                            pixels[i] = Format.RGB.blend(pixels[i], Drawing.NEW, opacity);
                                        }
                                    }));
                        })
                        .perEdgePixel())
                .min()
                .orElseThrow();
    }
}
