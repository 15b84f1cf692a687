package regionfill;

import java.util.Arrays;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import regionfill.inpaint.Caption;
import regionfill.region.BitMask;
import regionfill.region.Domain;

/**
 * Finds the burnt-in caption, scale bar or speck under each seed, with its smoothed edge. It is empty where nothing stands out.
 *
 * <pre>{@code
 * Fills.caption(image, 30, 480).find().paint(image, Paint.inpaint());
 * }</pre>
 */
public final class CaptionFill extends SeededFill<CaptionFill> {
    CaptionFill(RandomAccessibleInterval<?> image) {
        super(image);
    }

    @Override
    BitMask reach(Domain domain, long[] from) {
        return BitMask.union(
                        domain.grid,
                        Arrays.stream(from)
                                .mapToObj(seed -> Caption.at(domain, image, seed))
                                .collect(Collectors.toList()))
                .and(domain.allowed);
    }
}
