package regionfill.segment.learn;

import java.util.List;
import regionfill.region.BitMask;
import regionfill.segment.Specimen;

/** What a person knows of one image. */
public final class Lesson {
    public final Specimen specimen;

    /** They are right. Each has a pixel. */
    public final List<BitMask> objects;

    /** Where all else is background. */
    final BitMask vouchedFor;

    /** Pixels of guesses that the person deleted. */
    final List<Long> rejected;

    public Lesson(Specimen specimen, List<BitMask> objects, BitMask vouchedFor, List<Long> rejected) {
        this.specimen = specimen;
        this.objects = objects;
        this.vouchedFor = vouchedFor;
        this.rejected = rejected;
    }
}
