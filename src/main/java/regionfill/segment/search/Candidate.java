package regionfill.segment.search;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;

/** An object that the network sees, or the part of one that a tile shows. */
public final class Candidate {
    public final BitMask mask;
    private final ObjectEvidence evidence;

    Candidate(BitMask mask, ObjectEvidence evidence) {
        this.mask = mask;
        this.evidence = evidence;
    }

    /** Each basin in the image's own pixels, within a box. The outline is where the interpolated logit is 0. */
    static List<Candidate> of(PredictionMaps maps, Grid grid, Box box) {
        FlowBasins basins = new FlowBasins(maps);
        ObjectEvidence[] evidence = ObjectEvidence.of(maps, basins);
        Map<Integer, MaskBuilder> masks = new TreeMap<>();
        for (int z = box.minZ; z <= box.maxZ; z++) {
            for (int y = box.minY; y <= box.maxY; y++) {
                for (int x = box.minX, start = x, label = 0; x <= box.maxX + 1; x++) {
                    int here = x > box.maxX ? 0 : labelAt(maps, basins.labels, x, y, z);
                    if (here == label) continue;
                    if (label != 0) {
                        masks.computeIfAbsent(label, any -> new MaskBuilder(grid))
                                .addRun(start, y, z, x - start);
                    }
                    start = x;
                    label = here;
                }
            }
        }
        return masks.entrySet().stream()
                .map(entry -> new Candidate(entry.getValue().build(), evidence[entry.getKey()]))
                .collect(Collectors.toList());
    }

    private static int labelAt(PredictionMaps maps, int[] labels, int column, int row, int plane) {
        Viewport view = maps.view;
        double x = Math.max(0, Math.min(view.width - 1, view.fromImage(0, column)));
        double y = Math.max(0, Math.min(view.height - 1, view.fromImage(1, row)));
        double z = Math.max(0, Math.min(view.depth - 1, view.fromImage(2, plane)));
        int first = (((int) z) * view.height + (int) y) * view.width + (int) x;
        double logit = 0;
        double most = 0;
        int label = 0;
        boolean isShared = false;
        for (int corner = 0; corner < (view.depth == 1 ? 4 : 8); corner++) {
            double share = share(x, corner & 1) * share(y, corner >> 1 & 1) * share(z, corner >> 2);
            int at = first + (corner & 1) + (corner >> 1 & 1) * view.width + (corner >> 2) * view.width * view.height;
            if (share == 0 || Float.isNaN(maps.inside[at])) continue;
            logit += share * maps.inside[at];
            isShared |= labels[at] != 0 && label != 0 && labels[at] != label;
            if (labels[at] == 0 || share <= most) continue;
            most = share;
            label = labels[at];
        }
        if (!(logit > 0)) return 0;
        return isShared && view.zoom(0) < 1 && view.depth == 1 ? mostNear(view, labels, x, y) : label;
    }

    /** The label with most weight under a Gaussian. The nearest one alone would draw borders as stairs of the network's pixels. */
    private static int mostNear(Viewport view, int[] labels, double x, double y) {
        Map<Integer, Double> weights = new TreeMap<>();
        for (int row = Math.max(0, (int) y - 2); row <= Math.min(view.height - 1, (int) y + 3); row++) {
            for (int column = Math.max(0, (int) x - 2); column <= Math.min(view.width - 1, (int) x + 3); column++) {
                int label = labels[row * view.width + column];
                double square = (column - x) * (column - x) + (row - y) * (row - y);
                if (label != 0) weights.merge(label, StrictMath.exp(-square / 2), Double::sum);
            }
        }
        return weights.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private static double share(double position, int further) {
        return further == 1 ? position - (int) position : 1 - position + (int) position;
    }

    Candidate with(BitMask pixels) {
        return new Candidate(pixels, evidence);
    }

    Candidate joined(Candidate other) {
        return new Candidate(mask.or(other.mask), evidence.plus(other.evidence));
    }

    /** The log odds, by the network alone, that this is an object and its outline about right. */
    double sureness() {
        return evidence.sureness();
    }
}
