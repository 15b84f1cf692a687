package regionfill.recipe;

import regionfill.control.Monitor;
import regionfill.objects.ObjectSet;

/** A step that finds outlines. They can become objects, or be painted or measured like any fill's regions. */
public abstract class OutlineStep implements Step {
    final Scope scope;
    final Refinement refinement;
    final Destination destination;

    OutlineStep(Scope scope, Refinement refinement, Destination destination) {
        this.scope = scope;
        this.refinement = refinement;
        this.destination = destination;
    }

    @Override
    public String layer() {
        return destination.layer;
    }

    /** Finds the outlines, and changes nothing. */
    public final Outlines find(ObjectSet objects, Micrograph image, Monitor monitor) {
        return find(new StepSite(objects, image, scope, destination, monitor));
    }

    abstract Outlines find(StepSite site);

    @Override
    public final Revision apply(ObjectSet objects, Micrograph image, Monitor monitor) {
        return find(objects, image, monitor).asObjects();
    }

    /** Adds the keys that all such steps have. */
    final StepKeys withSettings(StepKeys keys, String layerKey) {
        scope.writePlace(keys);
        scope.writeReach(keys);
        refinement.write(keys);
        destination.write(keys, layerKey);
        return keys;
    }
}
