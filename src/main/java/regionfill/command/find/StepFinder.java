package regionfill.command.find;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import regionfill.command.request.Found;
import regionfill.command.request.Notes;
import regionfill.command.request.Site;
import regionfill.imagej.ImageMicrograph;
import regionfill.recipe.OutlineStep;
import regionfill.recipe.Outlines;

/** The outlines of a step as a fill's regions, so that they can go to any output. */
public final class StepFinder extends PaintedFinder {
    private final Seeding seeding;
    private final Found.Kind kind;
    private final Predicate<Roi> heeds;
    private final BiFunction<Site, List<String>, OutlineStep> step;

    /** @param step makes the step, and may add sentences for the Log to the list */
    public StepFinder(
            Brushwork brushwork,
            Seeding seeding,
            Found.Kind kind,
            Predicate<Roi> heeds,
            BiFunction<Site, List<String>, OutlineStep> step) {
        super(brushwork);
        this.seeding = seeding;
        this.kind = kind;
        this.heeds = heeds;
        this.step = step;
    }

    @Override
    public Seeding seeding() {
        return seeding;
    }

    @Override
    public boolean heeds(Roi selection) {
        return heeds.test(selection);
    }

    @Override
    public boolean readsObjects() {
        return seeding != Seeding.NEEDED;
    }

    @Override
    public Found find(Site site) {
        return findInStack(site).get(0);
    }

    @Override
    public List<Found> findInStack(Site site) {
        List<String> doubts = new ArrayList<>();
        Outlines outlines =
                step.apply(site, doubts).find(site.objects, new ImageMicrograph(site.planes.image), site.monitor);
        doubts.addAll(outlines.warnings());
        List<Found> all = new ArrayList<>();
        for (Outlines.InPicture picture : outlines.pictures()) {
            Notes notes = new Notes();
            notes.outlines = outlines;
            if (all.isEmpty()) notes.warnings.addAll(doubts);
            Site own = all.isEmpty() ? site : site.in(picture.frame(), picture.slice());
            all.add(new Found(own, kind, picture.regions, brushwork.coating(own), notes));
        }
        return all;
    }
}
