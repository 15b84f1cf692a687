package regionfill.accuracy;

import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import regionfill.color.Rgb;
import regionfill.pixels.Field;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Format;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.testing.Peers;

/** Mattes of real outlines and real textures, beside PyMatting. */
public final class MatteTables {
    private static final int SIDE = 240;
    private static final int SCENES = 24;

    private static final List<String> OUTLINES =
            List.of("fluorescent_nuclei", "phase_cells", "em_mitochondria", "pebbles", "sem_axons", "em_particles");

    private static final List<String> GREYS = List.of(
            "sem_axons.png",
            "xy_8bit__em_mitochondria_er.tif",
            "xy_8bit__em_fly_eye.tif",
            "sem_diatom.jpg",
            "cell_phase.png",
            "xy_16bit__autophagosomes.tif",
            "ihc.png");

    private static final Map<String, Truth> TRUTHS = new HashMap<>();

    /** How the three textures are shown. */
    public enum Look {
        /** Each in a colour of its own, with its texture over 60 levels. */
        TINTED,
        /** The same with another texture in each of red, green and blue. */
        MOTTLED,
        /** A pale object on a dark ground, or the reverse, over 60 levels. */
        GREY,
        /** A stained section on a fluorescent field, or the reverse, as they are. */
        REAL
    }

    private MatteTables() {}

    static void fringes() {
        System.out.println(
                "\n| Matte Fill: mean fringe | True weights | PyMatting | One click | PyMatting, band of 5 | PyMatting, best band |\n|---|---|---|---|---|---|");
        for (boolean hairy : new boolean[] {false, true}) {
            for (Look look : Look.values()) {
                Path folder = Path.of("target", "mattes", look + "-" + hairy);
                double given = 0;
                double clicked = 0;
                for (int number = 0; number < SCENES; number++) {
                    MatteScene scene = scene(look, hairy, number);
                    scene.save(folder.resolve(Integer.toString(number)));
                    given += scene.fringeOfTrueWeights() / SCENES;
                    clicked += scene.fringeOfClick() / SCENES;
                }
                double[] peer = Peers.python("matting.py", folder);
                System.out.printf(
                        "| %s, %s | %.2f | %.2f | %.1f | %.1f | %.1f |%n",
                        hairy ? "Hairy" : "Compact", look, given, peer[0], clicked, peer[1], peer[2]);
            }
        }
    }

    public static MatteScene scene(Look look, boolean hairy, int number) {
        return scene(look, hairy, number, SIDE);
    }

    /** The object is about a third as wide as the picture, or if that is larger than usual, nearly as wide. */
    public static MatteScene scene(Look look, boolean hairy, int number, int side) {
        Random random = new Random(new Random(31L * number + look.ordinal()).nextLong());
        double width = side == SIDE ? 45 + 70 * random.nextDouble() : side / 1.2;
        return new MatteScene(
                outline(OUTLINES.get(number % OUTLINES.size()), width, side, random),
                1 + number / OUTLINES.size() % 2,
                hairy ? new Random(number) : null,
                textures(look, side, random));
    }

    private static ByteProcessor outline(String kind, double width, int side, Random random) {
        Truth truth =
                TRUTHS.computeIfAbsent(kind, any -> LabelledSets.images(kind).get(0));
        BitMask object = truth.sample(1000, 200, random.nextLong()).stream()
                .filter(mask -> truth.grid.bounds().expand(-1, 0).contains(mask.bounds()))
                .findFirst()
                .orElseThrow();
        Box box = object.bounds();
        double zoom = width / Math.max(box.width(), box.height());
        FloatPatch smooth = FloatPatch.of(Field.of(object), box.expand(1, 0)).blurred(0.7);
        FloatProcessor shape = new FloatProcessor(smooth.width, smooth.height, smooth.values);
        ByteProcessor body = new ByteProcessor(side, side);
        for (int i = 0; i < side * side; i++) {
            double x = (i % side - side / 2.0) / zoom + smooth.width / 2.0;
            double y = (i / side - side / 2) / zoom + smooth.height / 2.0;
            body.set(i, shape.getInterpolatedValue(x, y) > 0.5 ? 255 : 0);
        }
        return body;
    }

    private static List<ColorProcessor> textures(Look look, int side, Random random) {
        List<ColorProcessor> textures = new ArrayList<>();
        float hue = random.nextFloat();
        boolean pale = random.nextBoolean();
        for (int i = 0; i < 3; i++) {
            if (look == Look.REAL) {
                String name =
                        i == 2 ? "xy_8bit__em_mitochondria_er.tif" : pale == (i == 0) ? "ihc.png" : "xy_rgb__cells.tif";
                textures.add(crop(name, side, random).convertToColorProcessor());
                continue;
            }
            List<FloatProcessor> grains = Stream.generate(() ->
                            DyedPicture.stretched(crop(GREYS.get(random.nextInt(GREYS.size())), side, random)
                                    .convertToFloatProcessor()))
                    .limit(look == Look.MOTTLED ? 3 : 1)
                    .toList();
            hue += 0.2f + 0.2f * random.nextFloat();
            double[] base = Format.RGB.split(
                    look == Look.GREY
                            ? Rgb.grey(
                                    i == 2
                                            ? 40 + random.nextInt(175)
                                            : (pale == (i == 0) ? 160 : 35) + random.nextInt(50))
                            : Color.HSBtoRGB(hue, 0.4f + 0.4f * random.nextFloat(), 0.45f + 0.4f * random.nextFloat())
                                    & 0xffffff);
            ColorProcessor texture = new ColorProcessor(side, side);
            for (int at = 0; at < side * side; at++) {
                double[] color = base.clone();
                for (int c = 0; c < 3; c++) {
                    color[c] += 60 * (grains.get(c % grains.size()).getf(at) - 0.5);
                }
                texture.set(at, (int) Format.RGB.join(color));
            }
            textures.add(texture);
        }
        return textures;
    }

    private static ImageProcessor crop(String name, int side, Random random) {
        ImageProcessor whole = SharedImages.open(name).getProcessor();
        // The lower part of a picture may be its data bar.
        int height = whole.getHeight() * 4 / 5;
        int left = random.nextInt(Math.max(1, whole.getWidth() - side));
        int top = random.nextInt(Math.max(1, height - side));
        ImageProcessor crop = whole.createProcessor(side, side);
        for (int i = 0; i < side * side; i++) {
            crop.set(
                    i,
                    whole.get(
                            DyedPicture.mirrored(left + i % side, whole.getWidth()),
                            DyedPicture.mirrored(top + i / side, height)));
        }
        return crop;
    }
}
