package regionfill.bench;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import regionfill.accuracy.MatteScene;
import regionfill.accuracy.MatteTables;
import regionfill.testing.Macros;
import regionfill.testing.Peers;

/** An object 1,000 pixels wide, cut out of one picture and laid into another. */
final class MatteTimes {
    private static final int RUNS = 9;

    private MatteTimes() {}

    static void print(Path folder) {
        Timing.heading(
                "Matte: an object 1,000 pixels wide",
                "From a click",
                "From its outline",
                "PyMatting",
                "PyMatting / from a click",
                "PyMatting / from its outline");
        for (MatteTables.Look look :
                List.of(MatteTables.Look.TINTED, MatteTables.Look.MOTTLED, MatteTables.Look.GREY)) {
            for (boolean hairy : new boolean[] {false, true}) {
                MatteScene scene = MatteTables.scene(look, hairy, 2, 1200);
                scene.save(folder.resolve("matte"));
                String click = "x=" + scene.x + " y=" + scene.y;
                double clicked = fastest(scene, new ImagePlus("source", scene.source), click);
                double outlined = fastest(
                        scene,
                        Macros.fill("Object", click + " output=objects", new ImagePlus("source", scene.source)),
                        "");
                double peer = Peers.python("matting.py", folder.resolve("matte"), "time")[0];
                System.out.printf(
                        "| %s, %s | %.0f | %.0f | %.0f | %.1f | %.1f |%n",
                        look, hairy ? "hairy" : "compact", clicked, outlined, peer, peer / clicked, peer / outlined);
            }
        }
    }

    /** The best time, as for the peer. */
    private static double fastest(MatteScene scene, ImagePlus source, String options) {
        return IntStream.range(0, RUNS)
                .mapToDouble(run -> {
                    ImagePlus ground = new ImagePlus("ground", scene.ground.duplicate());
                    return Timing.of(() -> Macros.fill("Matte", "source=source " + options, source, ground));
                })
                .min()
                .orElseThrow();
    }
}
