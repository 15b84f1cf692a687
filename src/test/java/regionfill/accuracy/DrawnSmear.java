package regionfill.accuracy;

import ij.ImagePlus;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatPolygon;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import regionfill.testing.Macros;
import regionfill.testing.Scenes;
import regionfill.testing.Shapes;
import regionfill.testing.Stored;

/** A stained blood smear: white cells with a pale cytoplasm round a dark lobed nucleus, among red cells that press on them. */
final class DrawnSmear {
    private static final int SIDE = 330;
    private static final int PITCH = 110;

    private DrawnSmear() {}

    static void table() {
        System.out.println("\n| `around`, from the true nuclei | Mean IoU |\n|---|---|");
        ObjectTables.printMean(
                "90 drawn white cells in a blood smear",
                LongStream.rangeClosed(1, 10)
                        .mapToObj(seed -> new double[] {around(seed)})
                        .toList());
    }

    /** The mean IoU of the cells that {@code around} finds from their nuclei. */
    static double around(long seed) {
        Random random = new Random(seed);
        ColorProcessor picture = new ColorProcessor(SIDE, SIDE);
        ImageProcessor cells = new ByteProcessor(SIDE, SIDE);
        ImageProcessor nuclei = new ByteProcessor(SIDE, SIDE);
        fill(picture, new Roi(0, 0, SIDE, SIDE), 0xeee6e2);
        for (int i = 0; i < 110; i++) {
            double x = random.nextInt(SIDE);
            double y = random.nextInt(SIDE);
            fill(picture, blob(x, y, 15, random), 0xd6928e + 0x010101 * random.nextInt(14));
            fill(picture, blob(x, y, 5, random), 0xe2b4b0);
        }
        for (int n = 1; n <= 9; n++) {
            double x = PITCH * (0.4 + (n - 1) % 3 + 0.2 * random.nextDouble());
            double y = PITCH * (0.4 + Math.floorDiv(n - 1, 3) + 0.2 * random.nextDouble());
            double radius = 23 + 8 * random.nextDouble();
            Roi cell = blob(x, y, radius, random);
            fill(picture, cell, random.nextBoolean() ? 0xdcc4d6 : 0xc8c2de);
            fill(cells, cell, n);
            double angle = 7 * random.nextDouble();
            for (int lobes = 2 + random.nextInt(3); lobes > 0; lobes--, angle += 1.1) {
                Roi lobe = blob(
                        x + 0.42 * radius * Math.cos(angle), y + 0.42 * radius * Math.sin(angle), 0.3 * radius, random);
                fill(picture, lobe, 0x5a328c);
                fill(nuclei, lobe, n);
            }
        }
        picture.blurGaussian(1);
        for (int c = 0; c < 3; c++) {
            FloatProcessor channel = picture.toFloat(c, null);
            for (int i = 0; i < SIDE * SIDE; i++) {
                channel.setf(i, channel.getf(i) + (float) (4 * random.nextGaussian()));
            }
            picture.setPixels(c, channel);
        }
        ImagePlus image = Scenes.image(picture);
        Macros.run(
                "run('Labels to Objects...', 'labels=nuclei layer=nuclei'); run('Object Fill...', 'around=nuclei layer=cells');",
                new ImagePlus("nuclei", nuclei),
                image);
        Stored found = Stored.of(image, "cells", 1);
        return IntStream.rangeClosed(1, 9)
                .mapToDouble(n ->
                        found.mask(n).overlap(Shapes.mask(found.mask(n).grid, (x, y) -> cells.get(x, y) == n)))
                .average()
                .orElseThrow();
    }

    private static Roi blob(double x, double y, double radius, Random random) {
        double[] phases = random.doubles(2, 0, 7).toArray();
        FloatPolygon outline = new FloatPolygon();
        for (int i = 0; i < 48; i++) {
            double angle = i * Math.PI / 24;
            double reach =
                    radius * (1 + 0.07 * Math.sin(2 * angle + phases[0]) + 0.04 * Math.sin(3 * angle + phases[1]));
            outline.addPoint(x + reach * Math.cos(angle), y + reach * Math.sin(angle));
        }
        return new PolygonRoi(outline, Roi.POLYGON);
    }

    private static void fill(ImageProcessor plane, Roi shape, int value) {
        plane.setValue(value);
        plane.fill(shape);
    }
}
