package regionfill.ui.tool;

import ij.ImagePlus;
import ij.Prefs;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import regionfill.Region;
import regionfill.command.StepText;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.imagej.ImageMicrograph;
import regionfill.imagej.ImageSteps;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.undo.UndoHistory;
import regionfill.objects.Layer;
import regionfill.recipe.Document;
import regionfill.recipe.EditAction;
import regionfill.recipe.EditStep;
import regionfill.recipe.ObjectChoice;
import regionfill.recipe.Outlines;
import regionfill.recipe.Revision;
import regionfill.recipe.SimilarStep;
import regionfill.recipe.Step;
import regionfill.region.BitMask;
import regionfill.region.Middles;
import regionfill.ui.Runner;

/**
 * The steps that the sliders stand for: a search, and the filters after it. While those are the image's last steps, moving a slider takes
 * them back and makes them anew, without searching again. It runs on the tool's thread.
 */
final class SliderSteps {
    /** A step that was taken. */
    private static final class Made {
        final String arguments;
        final Document before;
        /** Whether it changed any object, and so has a step to undo. */
        final boolean counts;

        Made(Step step, Document before, boolean counts) {
            arguments = StepText.arguments(step);
            this.before = before;
            this.counts = counts;
        }
    }

    private final Outliner outliner;
    private final ImagePlus image;
    private @Nullable SimilarStep search;
    private @Nullable Outlines searched;
    /** What has been done to the image, and what the recorder has heard of. They differ while a slider is held. */
    private final List<Made> made = new ArrayList<>();

    private final List<Made> recorded = new ArrayList<>();

    private volatile @Nullable Object lastStep;
    private volatile String layer = "";
    private volatile SizeFilter sieve = SizeFilter.OPEN;
    private volatile String dropped = "";
    private volatile LongSummaryStatistics sizes = new LongSummaryStatistics();

    SliderSteps(Outliner outliner) {
        this.outliner = outliner;
        image = outliner.image;
    }

    private boolean isLive() {
        return layer.equals(WindowChoices.layer) && Objects.equals(lastStep, UndoHistory.lastStep(image));
    }

    /** Once another step has followed, the filters are done with, and start afresh. */
    SizeFilter sieve() {
        return isLive() ? sieve : SizeFilter.OPEN;
    }

    /** What the filters drop, in words. */
    String dropped() {
        return isLive() ? dropped : "";
    }

    /** The size that a position of the filters stands for. */
    long sizeAt(int position) {
        LongSummaryStatistics known = sizes;
        return known.getCount() == 0
                ? 0
                : SizeFilter.size(position, (double) known.getMin(), (double) known.getMax())
                        .longValue();
    }

    private void begin() {
        record();
        made.clear();
        recorded.clear();
        searched = null;
        sieve = SizeFilter.OPEN;
        dropped = "";
        layer = WindowChoices.layer;
        lastStep = UndoHistory.lastStep(image);
    }

    /**
     * Searches, and returns what the user should know.
     *
     * @param background pixels of the frame on view on which no new object may mostly lie
     */
    List<String> search(SimilarStep step, BitMask background) {
        begin();
        List<long[]> unwanted = new ArrayList<>();
        for (Region found : find(step).pictures().get(0).regions.values()) {
            BitMask mask = found.bits();
            if (2 * mask.shared(background) <= mask.size()) continue;
            long middle = Middles.of(mask);
            unwanted.add(new long[] {mask.grid.x(middle), mask.grid.y(middle), mask.grid.z(middle)});
        }
        // They become points of the step, so that the recording and the recipe leave them out too.
        if (!unwanted.isEmpty()) find(step.avoiding(unwanted));
        List<String> sentences = deliver(WindowChoices.likeness).sentences();
        record();
        return sentences;
    }

    private Outlines find(SimilarStep step) {
        search = step;
        Outlines found = outliner.locked(
                monitor -> step.find(ImageDocument.of(image).objects(), new ImageMicrograph(image), monitor));
        searched = found;
        return found;
    }

    /** @param settled whether the slider has been let go, so that the recorder should hear of it */
    void changeLikeness(int likeness, boolean settled) {
        if (searched == null || !isLive() || Prefs.disableUndo) {
            FillWindow.say("The likeness is " + likeness + " for the next search.");
            return;
        }
        takeBackTo(0);
        try {
            deliver(likeness);
        } catch (FillException | CancellationException e) {
            // The search has been taken back, and the recorder must hear that before any other step.
            begin();
            throw e;
        }
        filter();
        if (settled) record();
    }

    void changeSieve(SizeFilter wanted, boolean settled) {
        if (Prefs.disableUndo) {
            throw new FillException("The filters need Undo, which is disabled in ImageJ's options: use Edit Objects.");
        }
        if (!isLive()) begin();
        takeBackTo(searched == null ? 0 : 1);
        sieve = wanted;
        filter();
        if (settled) record();
    }

    private void takeBackTo(int kept) {
        while (made.size() > kept) {
            Made last = made.remove(made.size() - 1);
            outliner.locked(monitor -> {
                if (last.counts) UndoHistory.replay(image, true);
                // A filter that dropped nothing here is in the recipe all the same.
                return ImageDocument.of(image).adopt(last.before.recipe, last.before.bases);
            });
            lastStep = UndoHistory.lastStep(image);
        }
    }

    private Revision take(Step step, Function<Monitor, Revision> work) {
        Document before = ImageDocument.of(image).document();
        Revision revision = outliner.locked(work);
        Object now = UndoHistory.lastStep(image);
        made.add(new Made(step, before, !Objects.equals(now, lastStep)));
        lastStep = now;
        return revision;
    }

    private Revision deliver(int likeness) {
        SimilarStep step = Objects.requireNonNull(search).withLikeness(likeness);
        Outlines found = Objects.requireNonNull(searched);
        return take(
                step,
                monitor -> ImageSteps.run(
                        image, objects -> found.withLikeness(likeness, objects).asObjects(), step.command(), monitor));
    }

    private void filter() {
        dropped = "";
        if (sieve.tests(0, 0).isEmpty()) return;
        Layer before = outliner.layer();
        if (before.isEmpty()) return;
        sizes = before.all().stream().mapToLong(object -> object.mask().size()).summaryStatistics();
        for (ObjectChoice test : sieve.tests((double) sizes.getMin(), (double) sizes.getMax())) {
            if (outliner.layer().isEmpty()) break;
            Step step = new EditStep(layer, test, EditAction.DELETE);
            take(step, monitor -> ImageSteps.run(image, step, monitor));
        }
        dropped = Words.count(before.count() - outliner.layer().count(), "object") + " dropped";
    }

    private void record() {
        int same = 0;
        while (same < Math.min(made.size(), recorded.size())
                && made.get(same).arguments.equals(recorded.get(same).arguments)) {
            same++;
        }
        for (Made gone : recorded.subList(same, recorded.size())) {
            if (gone.counts) Runner.record("\"Undo Fill\", \"\"");
        }
        made.subList(same, made.size()).forEach(step -> Runner.record(step.arguments));
        recorded.clear();
        recorded.addAll(made);
    }
}
