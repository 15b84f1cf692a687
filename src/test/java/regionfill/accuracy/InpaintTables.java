package regionfill.accuracy;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import regionfill.testing.Macros;
import regionfill.testing.Peers;

/** Inpainting of four kinds of hole in real micrographs, beside scikit-image and OpenCV. */
final class InpaintTables {
    private static final List<String> IMAGES = List.of(
            "cell_phase.png",
            "chromosomes_rgb.tif",
            "dsb_nuclei.tif",
            "ihc.png",
            "sem_axons.png",
            "sem_diatom.jpg",
            "xy_16bit__autophagosomes.tif",
            "xy_16bit__rat_hippocampal_neuron.tif",
            "xy_8bit__em_fly_eye.tif",
            "xy_8bit__em_mitochondria_er.tif",
            "xy_rgb__cells.tif",
            "xyc_16bit__hela-cells.tif",
            "xyc_8bit__membranes_nuclei.tif");

    private static final List<String> SETS = List.of("h_and_e", "em_neurites", "phase_cells");

    private InpaintTables() {}

    private static ImageProcessor inpainted(InpaintScene scene, String options) {
        return Macros.run(
                        Macros.call("Inpaint...", "mask=holes " + options),
                        new ImagePlus("holes", scene.mask),
                        scene.damaged())
                .active()
                .getProcessor();
    }

    private static double mean(DoubleStream values) {
        return Math.exp(values.map(Math::log).average().orElseThrow());
    }

    static void errors() {
        List<FloatProcessor> pictures = Stream.concat(
                        IMAGES.stream().map(SharedImages::floats),
                        SETS.stream()
                                .map(set -> LabelledSets.images(set)
                                        .get(0)
                                        .image
                                        .getProcessor()
                                        .convertToFloatProcessor()))
                .toList();
        System.out.println(
                "\n| Inpaint: error | Ours | Biharmonic | Telea | FSR, fast | FSR, best | Ours / the best peer | Roughness with `grain`, at 1 pixel | At 2 | Pictures within 25% at both |\n"
                        + "|---".repeat(10) + "|");
        List<double[]> rows = new ArrayList<>();
        long allWithin = 0;
        for (InpaintScene.Hole kind : InpaintScene.Hole.values()) {
            Path folder = Path.of("target", "holes", kind.name());
            List<double[]> scores = new ArrayList<>();
            for (FloatProcessor picture : pictures) {
                InpaintScene scene = new InpaintScene(picture, kind, 1000 + 4L * scores.size() + kind.ordinal());
                scene.save(folder.resolve(Integer.toString(scores.size())));
                ImageProcessor grainy = inpainted(scene, "grain");
                scores.add(new double[] {
                    scene.error(inpainted(scene, "")), scene.roughness(grainy, 1), scene.roughness(grainy, 2)
                });
            }
            double[] ours = means(scores);
            double[] peers = Peers.python("inpainting.py", folder);
            rows.add(new double[] {ours[0], peers[0], peers[1], peers[2], peers[3], ours[1], ours[2]});
            long within = scores.stream()
                    .filter(score -> Math.abs(score[1] - 1) <= 0.25 && Math.abs(score[2] - 1) <= 0.25)
                    .count();
            allWithin += within;
            print(kind.name(), rows.get(rows.size() - 1), within + " of " + scores.size());
        }
        print("All", means(rows), allWithin + " of " + rows.size() * pictures.size());
    }

    private static double[] means(List<double[]> rows) {
        return IntStream.range(0, rows.get(0).length)
                .mapToDouble(i -> mean(rows.stream().mapToDouble(row -> row[i])))
                .toArray();
    }

    private static void print(String name, double[] row, String within) {
        System.out.printf(
                "| %s | %.2f | %.2f | %.2f | %.2f | %.2f | %.2f | %.2f | %.2f | %s |%n",
                name,
                row[0],
                row[1],
                row[2],
                row[3],
                row[4],
                row[0] / Arrays.stream(row, 1, 5).min().orElseThrow(),
                row[5],
                row[6],
                within);
    }
}
