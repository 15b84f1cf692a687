package regionfill;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.control.Monitor;
import regionfill.objects.Channels;
import regionfill.segment.learn.Learning;
import regionfill.segment.search.ModelFile;
import regionfill.segment.search.ObjectKind;

/**
 * A network that has been taught one kind of object, with all else that a search for them needs. It never changes, and is safe for
 * any thread.
 *
 * <pre>{@code
 * ObjectFill lesson = Fills.object(first).vouchFor(square);
 * outlines.forEach(lesson::example);
 * Model model = Model.learn(Collections.singletonList(lesson), null, Monitor.NONE);
 * List<Region> all = Fills.object(next).model(model).similar().findEach();
 * }</pre>
 */
public final class Model {
    final ModelFile stored;
    private final String report;
    private final List<String> warnings;

    private Model(ModelFile stored, String report, List<String> warnings) {
        this.stored = stored;
        this.report = report;
        this.warnings = Collections.unmodifiableList(warnings);
    }

    /**
     * Learns from each image's {@linkplain ObjectFill#example examples}, from the guesses that it is to {@linkplain ObjectFill#avoid
     * avoid}, and from the area that is {@linkplain ObjectFill#vouchFor vouched for}. The same lessons give the same model, on any
     * number of threads.
     *
     * @param start a model to go on from, or null
     * @throws FillException if there is no example, or the images differ in their channels
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    public static Model learn(List<ObjectFill> lessons, @Nullable Model start, Monitor monitor) {
        Learning learning = Learning.from(
                lessons.stream().map(ObjectFill::lesson).collect(Collectors.toList()),
                start == null ? null : start.stored.kind,
                monitor);
        return new Model(new ModelFile(learning.kind, Channels.UNKNOWN), learning.report(), learning.warnings);
    }

    static Model of(ObjectKind kind) {
        return new Model(new ModelFile(kind, Channels.UNKNOWN), "", Collections.emptyList());
    }

    /**
     * Reads what {@link #save} wrote.
     *
     * @throws FillException if the file is missing, damaged, foreign, or of a later release
     */
    public static Model load(String path) {
        return new Model(ModelFile.read(path), "", Collections.emptyList());
    }

    /**
     * Writes it to a file.
     *
     * @throws FillException if that fails; an earlier file then stays as it was
     */
    public void save(String path) {
        stored.write(path);
    }

    /** How well it gave back its examples, as a sentence. It is empty for one that was loaded. */
    public String report() {
        return report;
    }

    /** Why it may not be what was hoped for, a sentence each. */
    public List<String> warnings() {
        return warnings;
    }

    /** The channels of an ImageJ image that it searches. Not part of the stable API. */
    @Internal
    public Channels channels() {
        return stored.channels;
    }

    /** Not part of the stable API. */
    @Internal
    public Model searching(Channels channels) {
        return new Model(new ModelFile(stored.kind, channels), report, warnings);
    }

    /** Its file's bytes. Not part of the stable API. */
    @Internal
    public byte[] toBytes() {
        return stored.toBytes();
    }

    /** Not part of the stable API. */
    @Internal
    public static Model fromBytes(byte[] bytes) {
        return new Model(ModelFile.read(bytes, "in the recipe"), "", Collections.emptyList());
    }

    /** Whether it has seen colours. Not part of the stable API. */
    @Internal
    public boolean isRgb() {
        return stored.isRgb();
    }
}
