package regionfill.segment.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.network.SearchNetwork;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.BoxIndex;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Monitors;
import regionfill.region.Workers;
import regionfill.segment.Picture;

/** Runs the network over a box of a picture at one scale, a tile at a time, so that memory does not grow with the picture. */
final class TiledInference {
    /** In the network's pixels, for planes and for stacks: a tile's side, and the margin within it that only gives context. */
    private static final int[] SIDE = {768, 176};

    private static final int[] MARGIN = {64, 24};

    /** Planes' tiles are worked on side by side, since much of each is for one thread. More would take too much memory. */
    private static final int AT_ONCE = 2;

    /** Past this many of the network's voxels a search would take hours. */
    private static final double MOST_VOXELS = 2e9;

    private final SearchNetwork network;
    private final Picture picture;
    private final double unit;
    private final Domain domain;
    private final double[] zoom;
    private final int side;
    private final int margin;

    TiledInference(SearchNetwork network, Picture picture, double unit, Domain domain, double zoom, double spacing) {
        this(
                network,
                picture,
                unit,
                domain,
                new double[] {zoom, zoom, domain.neighbors.throughZ ? zoom * spacing : 1},
                SIDE[domain.inZ(1)]);
    }

    TiledInference(SearchNetwork network, Picture picture, double unit, Domain domain, double[] zoom, int side) {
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
        List<int[][]> tiles = new ArrayList<>();
        for (int[] z : through) {
            for (int[] y : down) across.forEach(x -> tiles.add(new int[][] {x, y, z}));
        }
        tiles.removeIf(tile -> core(tile).isEmpty()
                || BitMask.of(grid, domain.allowed, core(tile)).isEmpty());
        Stitching stitching = new Stitching();
        int atOnce = domain.neighbors.throughZ ? 1 : Math.min(AT_ONCE, domain.monitor.threads());
        for (int first = 0; first < tiles.size(); first += atOnce) {
            domain.report(first, tiles.size());
            List<int[][]> some = tiles.subList(first, Math.min(tiles.size(), first + atOnce));
            Monitor share = some.size() == 1
                    ? Monitors.part(domain.monitor, first, tiles.size())
                    : Monitors.forWorkers(domain.monitor, domain.monitor.threads() / some.size());
            List<List<Candidate>> seen = Workers.map(
                    Monitors.withoutProgress(domain.monitor), some.size(), i -> look(some.get(i), box, nuclei, share));
            for (int i = 0; i < some.size(); i++) {
                stitching.add(seen.get(i), core(some.get(i)), shown(some.get(i), box));
            }
        }
        return stitching.objects();
    }

    /** A tile is one of the {@link #spans} along each axis. */
    private static Box core(int[][] tile) {
        return new Box(tile[0][2], tile[1][2], tile[2][2], tile[0][3], tile[1][3], tile[2][3]);
    }

    private Viewport view(int[][] tile) {
        return new Viewport(
                zoom, new int[] {tile[0][0], tile[1][0], tile[2][0]}, new int[] {tile[0][1], tile[1][1], tile[2][1]});
    }

    /** A little more than it decides, so that its neighbours' objects can be matched to its own. */
    private Box shown(int[][] tile, Box box) {
        return core(tile)
                .expand((int) Math.ceil(margin / 4.0 / zoom[0]), domain.inZ((int) Math.ceil(margin / 4.0 / zoom[2])))
                .intersect(box)
                .intersect(view(tile).inImage(picture.grid).union(core(tile)));
    }

    private List<Candidate> look(int[][] tile, Box box, BoxIndex<BitMask> nuclei, Monitor monitor) {
        Viewport view = view(tile);
        BitSet marked = new BitSet();
        for (BitMask nucleus : nuclei.near(view.inImage(picture.grid))) view.forEachIn(nucleus, marked::set);
        return Candidate.of(
                new PredictionMaps(network, picture, view, unit, marked, monitor), picture.grid, shown(tile, box));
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
