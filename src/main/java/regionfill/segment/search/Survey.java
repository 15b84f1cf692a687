package regionfill.segment.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.segment.Specimen;

/** A search of one picture, with what the user should know of it. */
public final class Survey {
    /** With so many near misses, of at least this likeness, for each sure object, about half of the objects are missed. */
    private static final double NEAR_MISSES = 0.4;

    private static final double NEAR = 20;

    /** Fewer objects are too few to judge by. */
    private static final int FEW = 5;

    public final List<Match> found;

    /** Sentences that go on from the image's name. */
    public final List<String> notes;

    /** By how much the expected size was changed for this picture. */
    public final double resized;

    private Survey(List<Match> found, List<String> notes, double resized) {
        this.found = found;
        this.notes = notes;
        this.resized = resized;
    }

    /**
     * Searches a box of the picture.
     *
     * @param hasExamples whether some of the examples lie in this picture, which then cannot be unlike theirs
     */
    public static Survey of(Box box, Domain domain, ObjectKind kind, Specimen specimen, boolean hasExamples) {
        if (box.isEmpty()) return new Survey(Collections.emptyList(), Collections.emptyList(), 1);
        Scene scene = kind.sceneOf(specimen);
        List<Match> found = Search.in(box, domain, kind, scene);
        List<String> notes = new ArrayList<>(scene.notes);
        if (hasExamples) return new Survey(found, notes, 1);
        double factor = SizeTrial.factor(box, domain, kind, scene, found);
        // With both pixel sizes known, objects of another size may be of another kind, which only the user can tell.
        double resized = Double.isNaN(kind.conditions.microns / specimen.microns) ? factor : 1;
        if (resized != 1) found = Search.in(box, domain, kind, scene.magnified(resized));
        if (factor != 1) {
            notes.add("seems to have objects about " + (factor > 1 ? "twice" : "half") + " as wide as the examples"
                    + (resized != 1
                            ? ", and the search allows for that."
                            : ", and many may be missed: check its pixel size, or add examples from it."));
        }
        if (isDoubtful(found)) {
            notes.add("looks unlike the examples' image: the search is unsure there, and may miss many objects.");
        }
        return new Survey(found, notes, resized);
    }

    static boolean isDoubtful(List<Match> found) {
        List<Match> sure = Match.sure(found);
        long nearMisses = found.stream().filter(match -> match.likeness >= NEAR).count() - sure.size();
        return (nearMisses >= FEW && (double) nearMisses > NEAR_MISSES * sure.size())
                || (found.size() >= FEW && Match.area(sure) < Match.area(found) / 4);
    }
}
