package regionfill.command.output;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import regionfill.command.request.Finish;
import regionfill.command.request.Found;
import regionfill.command.request.Result;
import regionfill.command.request.Series;
import regionfill.command.request.Target;
import regionfill.objects.Colors;
import regionfill.objects.Edits;
import regionfill.objects.Filter;
import regionfill.objects.Footprint;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.objects.Provenance;

/** The regions as objects: new ones, or those of the same numbers anew. */
public final class ObjectsOutput {
    private ObjectsOutput() {}

    /** The image's objects as they are to be. */
    public static ObjectSet of(Series results) {
        Layer before = results.first.site.layer();
        Target target = results.request.target;
        Finish finish = results.request.finish;
        Integer color = finish.inkGiven
                ? Integer.valueOf(finish.ink.displayed(results.first.planes()))
                : target.className.isEmpty() ? null : Integer.valueOf(before.colorOfClass(target.className));
        // Several results may each hold a slice of one object.
        Map<List<Integer>, ImageObject> made = new LinkedHashMap<>();
        for (Result result : results) {
            int frame = result.planes().frame;
            result.numbered.forEach((number, part) -> {
                ImageObject source = result.source(number);
                ImageObject earlier = made.getOrDefault(
                        Arrays.asList(frame, number),
                        result.found.kind == Found.Kind.TRACKED ? before.get(frame, number) : null);
                Provenance provenance = earlier != null
                                && !earlier.footprint.isNothing()
                                && (part.bits().isEmpty() || !earlier.provenance.isGuess())
                        ? earlier.provenance
                        : result.provenance(number);
                made.put(
                        Arrays.asList(frame, number),
                        new ImageObject(
                                number,
                                frame,
                                Footprint.of(
                                        earlier == null
                                                ? part.bits()
                                                : earlier.mask().or(part.bits())),
                                provenance,
                                result.category(number),
                                color != null ? color : source != null ? source.color : Colors.ofNumber(number),
                                finish.opacity / 100));
            });
        }
        Layer after = before.with(made.values());
        if (finish.inkGiven && color != null && !target.className.isEmpty()) {
            after = Edits.recolor(
                    after,
                    Filter.ALL.ofClass(target.className).in(after).stream()
                            .filter(object -> object.color != color)
                            .collect(Collectors.toList()),
                    color);
        }
        if (target.change == Target.Change.SPLIT) {
            for (ImageObject object : made.values()) {
                after = Edits.splitBroken(after, object, before.mask(object.frame, object.number));
            }
        }
        return results.first.site.objects.with(after);
    }
}
