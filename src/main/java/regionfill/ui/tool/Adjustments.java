package regionfill.ui.tool;

import ij.ImagePlus;
import ij.Prefs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import regionfill.command.FillCommand;
import regionfill.command.ImageCommand;
import regionfill.command.Outcome;
import regionfill.command.Pipeline;
import regionfill.command.request.Request;
import regionfill.control.FillException;
import regionfill.imagej.Session;
import regionfill.imagej.undo.UndoHistory;
import regionfill.objects.Layer;
import regionfill.ui.Mode;
import regionfill.ui.Runner;

/**
 * The steps that the sliders stand for: a search, and the filters after it. While those are the image's last steps, moving a slider takes
 * them back and makes them anew, without searching again. It runs on the tool's thread.
 */
final class Adjustments {
    /** A command that was run. */
    private static final class Made {
        final String arguments;

        /** Whether it changed anything, and so has a step to undo. */
        final boolean counts;

        Made(String arguments, boolean counts) {
            this.arguments = arguments;
            this.counts = counts;
        }
    }

    private final Outliner outliner;
    private final ImagePlus image;
    private final Map<String, String> search = new LinkedHashMap<>();
    private @Nullable Pipeline searched;

    /** What has been done to the image, and what the recorder has heard of. They differ while a slider is held. */
    private final List<Made> made = new ArrayList<>();

    private final List<Made> recorded = new ArrayList<>();

    private volatile @Nullable Object lastStep;
    private volatile String layer = "";
    private volatile Sieve sieve = Sieve.OPEN;
    private volatile String dropped = "";
    private Map<String, String> tests = Collections.emptyMap();

    Adjustments(Outliner outliner) {
        this.outliner = outliner;
        image = outliner.image;
    }

    private boolean isLive() {
        return layer.equals(Choices.layer) && Objects.equals(lastStep, UndoHistory.lastStep(image));
    }

    /** Once another step has followed, the filters are done with, and start afresh. */
    Sieve sieve() {
        return isLive() ? sieve : Sieve.OPEN;
    }

    /** What the filters drop, in words. */
    String dropped() {
        return isLive() ? dropped : "";
    }

    /** The same as keys of Edit Objects and Process Folder. */
    Map<String, String> tests() {
        return dropped().isEmpty() ? Collections.emptyMap() : tests;
    }

    private void begin() {
        record();
        made.clear();
        recorded.clear();
        searched = null;
        sieve = Sieve.OPEN;
        dropped = "";
        layer = Choices.layer;
        lastStep = UndoHistory.lastStep(image);
    }

    /** Runs Object Fill with {@code similar}, and returns its warnings. */
    List<String> search(Map<String, String> options) {
        begin();
        search.clear();
        search.putAll(options);
        List<String> warnings = deliver(Choices.likeness).warnings;
        record();
        return warnings;
    }

    /** @param settled whether the slider has been let go, so that the recorder should hear of it */
    void changeLikeness(int likeness, boolean settled) {
        if (searched == null || !isLive() || Prefs.disableUndo) {
            ObjectsWindow.say("The likeness is " + likeness + " for the next search.");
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

    void changeSieve(Sieve wanted, boolean settled) {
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
            if (made.remove(made.size() - 1).counts) Runner.run(Mode.UNDO, image, Collections.emptyMap(), false);
            lastStep = UndoHistory.lastStep(image);
        }
    }

    private Outcome note(Outcome outcome) {
        Object now = UndoHistory.lastStep(image);
        made.add(new Made(outcome.arguments, !Objects.equals(now, lastStep)));
        lastStep = now;
        return outcome;
    }

    private Outcome deliver(int likeness) {
        search.put("likeness", Integer.toString(likeness));
        Request request = ((FillCommand) Mode.OBJECT.command(image, search)).request();
        try (Session session = new Session(image)) {
            Pipeline found =
                    searched == null ? Pipeline.find(request, false, session) : searched.again(request, session);
            Outcome outcome = note(found.deliver(Mode.OBJECT.title()));
            searched = found;
            return outcome;
        } catch (OutOfMemoryError e) {
            throw new FillException("There is not enough memory for this search: " + ImageCommand.MORE_MEMORY);
        }
    }

    private void filter() {
        dropped = "";
        if (sieve.tests(0, 0).isEmpty()) return;
        Layer before = outliner.layer();
        if (before.isEmpty()) return;
        LongSummaryStatistics sizes =
                before.all().stream().mapToLong(object -> object.mask().size()).summaryStatistics();
        List<String> words = new ArrayList<>();
        tests = sieve.tests((double) sizes.getMin(), (double) sizes.getMax());
        tests.forEach((key, limit) -> {
            if (outliner.layer().isEmpty()) return;
            Map<String, String> options = new LinkedHashMap<>();
            Choices.nameLayer(options);
            options.put(key, limit);
            options.put("delete", "");
            note(Runner.run(Mode.EDIT, image, options, false));
            words.add(
                    limit.isEmpty()
                            ? "at the edge"
                            : (key.equals("smaller") ? "under " : "over ")
                                    + limit
                                    + (before.hasVolumes() ? " voxels" : " pixels"));
        });
        dropped = "Dropped " + (before.count() - outliner.layer().count()) + ": " + String.join(", ", words);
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
