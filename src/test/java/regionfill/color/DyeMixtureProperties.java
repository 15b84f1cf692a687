package regionfill.color;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The tables and caches of a mixture, against its plain formulas. */
class DyeMixtureProperties {
    @Property(tries = 60, seed = "1")
    void rowsAreUnmixedAndExchangedAsSinglePixelsAre(@ForAll long seed, @ForAll boolean absorbed) {
        Random random = new Random(seed);
        MixingSpace space = absorbed ? MixingSpace.stainsOn(0xf4f0e8) : MixingSpace.LIGHTS;
        int[] usual = absorbed ? new int[] {0x453f8f, 0xde23cd, 0x955236} : new int[] {0xff8000, 0x00ffff, 0xff00ff};
        int first = random.nextInt(3);
        DyeMixture mixture = new DyeMixture(
                space,
                IntStream.range(0, 1 + random.nextInt(3))
                        .map(i -> usual[(first + i) % 3])
                        .toArray());
        double[] dye = space.vector(0x101010 | random.nextInt(1 << 24));
        int[] pixels = random.ints(2000).toArray();
        double[] amounts =
                Arrays.stream(pixels).mapToDouble(pixel -> pixel & 0xffffff).toArray();
        int[] changed = pixels.clone();
        mixture.amounts(amounts, 0, amounts.length);
        mixture.new Exchange(dye).apply(changed, 0, changed.length);
        for (int i = 0; i < pixels.length; i++) {
            int color = pixels[i] & 0xffffff;
            assertEquals(mixture.amount(color), amounts[i], 1e-4);
            assertTrue(Rgb.difference(mixture.exchanged(color, dye), changed[i]) <= 1, Rgb.text(color));
            assertEquals(pixels[i] >>> 24, changed[i] >>> 24);
        }
    }

    @Property(tries = 20, seed = "1")
    void coloursThatShareASlotKeepTheirOwnResults(@ForAll long seed) {
        ColorCache cache = new ColorCache(color -> color ^ 0x5a5a5a);
        new Random(seed)
                .ints(3000)
                .map(color -> color & 0xffc1c0c1)
                .forEach(color -> assertEquals((color & 0xffffff) ^ 0x5a5a5a, cache.get(color)));
    }
}
