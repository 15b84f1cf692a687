package regionfill;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.control.Monitor;
import regionfill.region.BitMask;
import regionfill.segment.Specimen;
import regionfill.segment.learn.Lesson;
import regionfill.segment.search.Examples;
import regionfill.segment.search.ObjectKind;

/** What an {@link ObjectFill} has been told of the objects to search for, and the kind that follows from it. */
final class SearchBrief {
    final List<BitMask> examples = new ArrayList<>();
    final List<BitMask> counterExamples = new ArrayList<>();
    final List<Long> unlikePoints = new ArrayList<>();

    /** The fill on another image whose examples count too. */
    @Nullable
    ObjectFill teacher;

    @Nullable
    Model model;

    /** The examples and some more, without those that have no pixel. */
    List<BitMask> examplesWith(Stream<BitMask> further) {
        return withPixels(Stream.concat(examples.stream(), further));
    }

    private static List<BitMask> withPixels(Stream<BitMask> masks) {
        return masks.filter(mask -> !mask.isEmpty()).collect(Collectors.toList());
    }

    /** Null if there is nothing to go by. */
    @Nullable
    ObjectKind kind(ObjectFill fill, Specimen specimen, List<BitMask> known) {
        Monitor monitor = fill.domain().monitor;
        ObjectKind kind;
        if (model != null) {
            kind = model.stored.kind;
        } else if (teacher != null && !teacher.lesson().objects.isEmpty()) {
            Lesson lesson = teacher.lesson();
            kind = teacher.brief.withCounterExamples(
                    teacher,
                    new Examples(lesson.specimen, lesson.objects)
                            .add(specimen, known)
                            .kind(monitor),
                    lesson.specimen);
        } else if (known.isEmpty()) {
            return null;
        } else {
            kind = new Examples(specimen, known).kind(monitor);
        }
        return withCounterExamples(fill, kind, specimen);
    }

    private ObjectKind withCounterExamples(ObjectFill fill, ObjectKind kind, Specimen specimen) {
        List<BitMask> unwanted = withPixels(counterExamples.stream());
        for (long point : unlikePoints) {
            BitMask object = fill.clicks().seenAt(point);
            if (object.isEmpty()) {
                throw PointChecks.fault(
                        fill.placement, point, "is to be a counter-example, but there is no object there");
            }
            unwanted.add(object);
        }
        return unwanted.isEmpty() ? kind : kind.unlike(kind.sceneOf(specimen), unwanted);
    }
}
