package regionfill.command.output;

import java.util.Collections;
import regionfill.command.request.Result;
import regionfill.command.request.Series;
import regionfill.objects.Provenance;
import regionfill.recipe.LayerBuilder;
import regionfill.recipe.Outlines;
import regionfill.recipe.Revision;

/** The regions as objects: new ones, or those of the same numbers anew. */
public final class ObjectsOutput {
    private ObjectsOutput() {}

    public static Revision of(Series results) {
        Outlines outlines = results.first.found.notes.outlines;
        if (outlines != null) return outlines.asObjects();
        LayerBuilder layer = new LayerBuilder(results.first.site.layer(), results.request.destination());
        for (Result result : results) {
            result.numbered.forEach((number, part) -> layer.addPicked(
                    result.planes().frame,
                    number,
                    part.bits(),
                    Provenance.clicked(result.site.judged.channels(), result.seedOf(number), Collections.emptyList())));
        }
        return new Revision(layer.build(), layer.made(), "", Collections.emptyList());
    }
}
