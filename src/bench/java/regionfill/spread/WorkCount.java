package regionfill.spread;

import net.imglib2.img.array.ArrayImgs;
import regionfill.control.Monitor;
import regionfill.pixels.Range;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Neighborhood;
import regionfill.region.Tiles;

/** Our traversal's pixel reads and its peak of waiting tiles, for an exact 8-bit flood. */
public record WorkCount(long reads, int peakPending) {
    public static WorkCount of(byte[] pixels, int side, int seed) {
        Raster image = Raster.of(ArrayImgs.unsignedBytes(pixels, side, side));
        Rule plain = Rule.into(image.select(Range.around(image.format, pixels[seed] & 255, 0)));
        long[] reads = {0};
        Rule counting = (x, y, z, count, spares) -> {
            reads[0] += (long) count * Tiles.SIZE * Tiles.SIZE;
            return plain.gates(x, y, z, count, spares);
        };
        Spreader spreader = new Spreader(
                new Domain(image.grid, Neighborhood.FOUR, image.grid.bounds(), Monitor.NONE), counting, true);
        spreader.run(BitMask.of(image.grid, image.grid.pixel(seed % side, seed / side, 0)));
        return new WorkCount(reads[0], spreader.peakPending);
    }
}
