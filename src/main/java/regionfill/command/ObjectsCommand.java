package regionfill.command;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import regionfill.command.find.ObjectsFinder;
import regionfill.command.find.StepFinder;
import regionfill.command.option.Option;
import regionfill.command.option.Shade;
import regionfill.command.request.Finder;
import regionfill.command.request.Found;
import regionfill.command.request.OutputKind;
import regionfill.command.request.Request;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.recipe.ConvertStep;

/** A fill whose regions are the overlay's objects. */
@Internal
public abstract class ObjectsCommand extends PaintCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Only class",
            style = Option.CLASS,
            description = "Takes only the objects of this class.")
    @Nullable
    String of;

    @Parameter(
            required = false,
            persist = false,
            label = "Into layer",
            style = Option.LAYER,
            description = "With output=objects, the layer to write, under the same numbers.")
    @Nullable
    String into;

    @Parameter(
            required = false,
            persist = false,
            label = "Colour of the rest",
            style = Option.COLOR,
            description = "Also paints all that is no object, in this colour.")
    @Nullable
    String rest;

    ObjectsCommand(String name) {
        super(name);
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList("layer", "of", "output", "into", "paint", "color", "value", "opacity", "grow");
    }

    @Override
    public final Request request() {
        OutputKind kind = OutputKind.named(into != null && !given().containsKey("output") ? "objects" : output);
        if (kind != OutputKind.OBJECTS && (into != null || className != null)) {
            throw new FillException("into= and class= need output=objects; of= chooses a class.");
        }
        if (rest != null && !kind.reads("paint")) throw new FillException("rest= needs output=image or copy.");
        boolean inPlace = into == null || into.equals(layer);
        return request(
                kind == OutputKind.OBJECTS
                        ? new StepFinder(
                                brushwork(),
                                Finder.Seeding.NONE,
                                Found.Kind.OBJECTS,
                                selection -> false,
                                (site, doubts) -> {
                                    doubts.addAll(ObjectsFinder.doubts(
                                            site, site.objects.existing(layer).all()));
                                    return new ConvertStep(
                                            layer,
                                            of,
                                            object,
                                            site.request.scope(),
                                            site.request.refinement,
                                            site.request.destination());
                                })
                        : new ObjectsFinder(
                                brushwork(), layer, of, object, rest == null ? null : Shade.color("rest", rest)),
                channel(),
                target(kind, into == null ? layer : into, kind == OutputKind.OBJECTS && inPlace ? object : null));
    }
}
