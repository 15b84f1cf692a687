package regionfill.matte;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import regionfill.pixels.Field;
import regionfill.pixels.Probe;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Grid;

/** Resampling against the map itself, and the shortcut for whole shifts against the general way. */
class ResamplerProperties {
    private static final Box SOURCE = new Box(0, 0, 0, 199, 149, 0);
    private static final Grid IMAGE = new Grid(120, 120, 1);

    private static Field field(DoubleBinaryOperator value) {
        return (x, y, z, length, out, at) -> {
            for (int i = 0; i < length; i++) out[at + i] = value.applyAsDouble(x + i + 0.5, y + 0.5);
        };
    }

    @Property(tries = 40, seed = "1")
    void aSlopeLandsWhereTheMapSays(@ForAll long seed) {
        Random random = new Random(seed);
        double zoom = Math.exp(random.nextDouble(-1.2, 1.5));
        double angle = random.nextDouble(7);
        Affine turn = new Affine(
                zoom * Math.cos(angle), -zoom * Math.sin(angle), 0, zoom * Math.sin(angle), zoom * Math.cos(angle), 0);
        Affine map = new Affine(turn.xx, turn.xy, 60 - turn.x(100, 75), turn.yx, turn.yy, 60 - turn.y(100, 75));
        Resampler resampler = new Resampler(map, SOURCE);
        Box box = new Box(50, 50, 0, 69, 69, 0);
        Probe laid = new Probe(IMAGE, resampler.of(field((x, y) -> x + 2 * y), false, null, resampler.readBy(box)));
        Affine back = map.inverse();
        BitMask.of(IMAGE, IMAGE.bounds(), box).forEachPixel(pixel -> {
            double x = IMAGE.x(pixel) + 0.5;
            double y = IMAGE.y(pixel) + 0.5;
            assertEquals(back.x(x, y) + 2 * back.y(x, y), laid.at(pixel), 0.3);
        });
    }

    @Property(tries = 20, seed = "1")
    void aWholeShiftIsTheLimitOfAFractionalOne(@ForAll long seed) {
        Random random = new Random(seed);
        int dx = random.nextInt(-220, 140);
        int dy = random.nextInt(-170, 140);
        Field noise = field((x, y) -> new Random((long) (x * 1000 + y) * 7919).nextInt(100));
        Resampler whole = new Resampler(new Affine(1, 0, dx, 0, 1, dy), SOURCE);
        Resampler nearly = new Resampler(new Affine(1, 0, dx + 1e-5, 0, 1, dy), SOURCE);
        Probe fast = new Probe(IMAGE, whole.share(noise, SOURCE));
        Probe plain = new Probe(IMAGE, nearly.share(noise, SOURCE));
        assertTrue(IntStream.range(0, 120 * 120)
                .mapToLong(i -> IMAGE.pixel(i % 120, i / 120, 0))
                .allMatch(pixel -> Math.abs(fast.at(pixel) - plain.at(pixel)) < 0.01));
    }
}
