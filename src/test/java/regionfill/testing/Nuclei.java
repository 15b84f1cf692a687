package regionfill.testing;

import ij.ImagePlus;
import java.util.stream.IntStream;

/** Drawn cells whose foci and ratios are known. The channels are cells, nuclei, a protein and foci. */
public final class Nuclei {
    public static final int COUNT = 6;
    public static final String FIND =
            Macros.call("Object Fill...", "seeds=[50 50; 130 50; 210 50] similar channel=2 layer=nuclei");
    public static final String CELLS = Macros.call("Object Fill...", "around=nuclei channel=1 layer=cells");
    public static final String FOCI =
            Macros.call("Object Fill...", "seeds=[59 50; 139 50; 219 50] similar within=nuclei channel=4 layer=foci");
    public static final String HIGH =
            Macros.call("Edit Objects...", "layer=nuclei channel=3 where=[Mean > 130] class=high");
    public static final String MEASURE = Macros.call("Measure Objects...", "layer=cells inner=nuclei channel=3")
            + Macros.call("Measure Objects...", "layer=nuclei inner=foci channel=4");
    public static final String JOB = FIND + CELLS + FOCI + HIGH + MEASURE;

    private Nuclei() {}

    /** Each nucleus has so many foci. The protein is 60 in the cytoplasm, and in the nuclei that times the ratio; in the lower row 1.25 times as much. */
    public static ImagePlus field(long seed, int foci, double ratio) {
        return Shapes.stack(
                4,
                1,
                1,
                channel -> Scenes.draw(260, 180, 10 * seed + channel, (x, y) -> {
                    double dx = x - 50 - 80 * Math.max(0, Math.min(2, Math.rint((x - 50) / 80)));
                    double dy = y - (y < 90 ? 50 : 130);
                    double out = Math.hypot(dx, dy);
                    boolean inFocus = IntStream.range(0, foci)
                            .anyMatch(i -> Math.hypot(
                                            dx - 9 * Math.cos(2 * Math.PI * i / foci),
                                            dy - 9 * Math.sin(2 * Math.PI * i / foci))
                                    < 3);
                    return switch (channel) {
                        case 0 -> out < 33 ? 140 : 30;
                        case 1 -> out < 17 ? 180 : 30;
                        case 2 -> out < 17 ? 60 * ratio * (y < 90 ? 1 : 1.25) : out < 33 ? 60 : 30;
                        default -> inFocus ? 220 : 30;
                    };
                }));
    }
}
