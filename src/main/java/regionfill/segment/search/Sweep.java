package regionfill.segment.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import regionfill.control.FillException;
import regionfill.network.SearchNetwork;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.BoxIndex;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Monitors;
import regionfill.segment.Picture;

/** Runs the network over a box of a picture at one scale, a tile at a time, so that memory does not grow with the picture. */
final class Sweep {
    /** In the network's pixels, for planes and for stacks: a tile's side, and the margin within it that only gives context. */
    private static final int[] SIDE = {768, 176};

    private static final int[] MARGIN = {64, 24};

    /** Past this many of the network's voxels a search would take hours. */
    private static final double MOST_VOXELS = 2e9;

    private final SearchNetwork network;
    private final Picture picture;
    private final double unit;
    private final Domain domain;
    private final double[] zoom;
    private final int side;
    private final int margin;

    Sweep(SearchNetwork network, Picture picture, double unit, Domain domain, double zoom, double spacing) {
        this(
                network,
                picture,
                unit,
                domain,
                new double[] {zoom, zoom, domain.neighbors.throughZ ? zoom * spacing : 1},
                SIDE[domain.inZ(1)]);
    }

    Sweep(SearchNetwork network, Picture picture, double unit, Domain domain, double[] zoom, int side) {
        this.network = network;
        this.picture = picture;
        this.unit = unit;
        this.domain = domain;
        this.zoom = zoom;
        this.side = side;
        margin = MARGIN[domain.inZ(1)];
    }

    /** All that it sees in the box. Tiles that the walls shut out are passed over. */
    List<Candidate> run(Box box, boolean withContext, BoxIndex<BitMask> nuclei) {
        Grid grid = picture.grid;
        if (zoom[0] * box.width() * zoom[1] * box.height() * zoom[2] * box.depth() * (1 + domain.inZ(2))
                > MOST_VOXELS) {
            throw new FillException(
                    "The image is too large to search for objects this small: select a part of it, or crop it.");
        }
        int context = withContext ? margin : 0;
        List<int[]> across = spans(box.minX, box.maxX, grid.width, zoom[0], context);
        List<int[]> down = spans(box.minY, box.maxY, grid.height, zoom[1], context);
        List<int[]> through = domain.neighbors.throughZ
                ? spans(box.minZ, box.maxZ, grid.depth, zoom[2], context)
                : Collections.singletonList(new int[] {box.minZ, 1, box.minZ, box.minZ});
        int tiles = across.size() * down.size() * through.size();
        Stitching stitching = new Stitching();
        for (int tile = 0; tile < tiles; tile++) {
            domain.report(tile, tiles);
            int[] x = across.get(tile % across.size());
            int[] y = down.get(tile / across.size() % down.size());
            int[] z = through.get(tile / across.size() / down.size());
            Box core = new Box(x[2], y[2], z[2], x[3], y[3], z[3]);
            if (core.isEmpty() || BitMask.of(grid, domain.allowed, core).isEmpty()) continue;
            Viewport view = new Viewport(zoom, new int[] {x[0], y[0], z[0]}, new int[] {x[1], y[1], z[1]});
            BitSet marked = new BitSet();
            for (BitMask nucleus : nuclei.near(view.inImage(grid))) view.forEachIn(nucleus, marked::set);
            Maps maps = new Maps(network, picture, view, unit, marked, Monitors.part(domain.monitor, tile, tiles));
            Box shown = core.expand((int) Math.ceil(margin / 4.0 / zoom[0]), domain.inZ((int)
                            Math.ceil(margin / 4.0 / zoom[2])))
                    .intersect(box)
                    .intersect(view.inImage(grid).union(core));
            stitching.add(Candidate.of(maps, grid, shown), core, shown);
        }
        return stitching.objects();
    }

    /** Along one axis, for each tile: its start and length in the network's pixels, and the first and last pixel that it decides. */
    private List<int[]> spans(int first, int last, int size, double scale, int context) {
        int stride = SearchNetwork.STRIDE;
        int start = Math.max(0, (int) (first * scale) - context);
        if (context > 0) start -= start % stride;
        int end = (int) Math.min(Math.ceil(size * scale), Math.ceil((last + 1) * scale) + context);
        int count = Math.max(1, (int) Math.ceil((end - start - 2.0 * margin) / (side - 2 * margin)));
        int step = (int) Math.ceil((end - start - 2.0 * margin) / count / stride) * stride;
        List<int[]> spans = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int from = start + i * step;
            spans.add(new int[] {
                from,
                Math.max(2, i == count - 1 ? end - from : step + 2 * margin),
                i == 0 ? first : Math.max(first, (int) ((from + margin) / scale)),
                i == count - 1 ? last : Math.min(last, (int) ((from + step + margin) / scale) - 1)
            });
        }
        return spans;
    }
}
