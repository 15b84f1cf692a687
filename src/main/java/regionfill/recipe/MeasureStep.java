package regionfill.recipe;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.objects.Channels;
import regionfill.objects.ObjectSet;

/** Measure Objects: which rows are wanted. It changes no object, and the host works out the rows. */
public final class MeasureStep implements Step, RecipeStep {
    private final String layer;
    public final Channels channels;
    public final @Nullable String inner;
    public final @Nullable String outer;

    /** The one class to measure, or null. */
    public final @Nullable String of;

    public final boolean eachChannel;
    public final boolean summary;

    /** What Set Measurements asked for, in its macro's words; or null for whatever it asks for now. */
    public final @Nullable String measurements;

    public MeasureStep(String layer, Channels channels, @Nullable String inner, @Nullable String outer) {
        this(layer, channels, inner, outer, null, false, false, null);
    }

    private MeasureStep(
            String layer,
            Channels channels,
            @Nullable String inner,
            @Nullable String outer,
            @Nullable String of,
            boolean eachChannel,
            boolean summary,
            @Nullable String measurements) {
        if (layer.equals(inner) || layer.equals(outer)) {
            throw new FillException(
                    "inner= and outer= name another layer than the one that is measured, \"" + layer + "\".");
        }
        this.layer = layer;
        this.channels = eachChannel ? Channels.UNKNOWN : channels;
        this.inner = inner;
        this.outer = outer;
        this.of = of;
        this.eachChannel = eachChannel;
        this.summary = summary;
        this.measurements = measurements;
    }

    public MeasureStep with(@Nullable String className, boolean allChannels, boolean withSummary) {
        return new MeasureStep(layer, channels, inner, outer, className, allChannels, withSummary, measurements);
    }

    public MeasureStep asking(String wanted) {
        return new MeasureStep(layer, channels, inner, outer, of, eachChannel, summary, wanted);
    }

    static MeasureStep read(StepKeys keys) {
        return new MeasureStep(
                keys.layer("layer"),
                keys.channels(),
                keys.text("inner"),
                keys.text("outer"),
                keys.text("of"),
                keys.has("eachchannel"),
                keys.has("summary"),
                keys.text("measurements"));
    }

    @Override
    public String command() {
        return "Measure Objects";
    }

    @Override
    public StepKeys keys() {
        StepKeys keys = new StepKeys().layer("layer", layer).put("of", of).flag("eachchannel", eachChannel);
        writeSources(keys);
        return keys.flag("summary", summary).put("measurements", measurements);
    }

    void writeSources(StepKeys keys) {
        keys.put("channel", channels.toString()).put("inner", inner).put("outer", outer);
    }

    @Override
    public String layer() {
        return layer;
    }

    @Override
    public Effect effect() {
        return Effect.MEASURES;
    }

    @Override
    public List<String> sources() {
        return Stream.of(inner, outer).filter(Objects::nonNull).collect(Collectors.toList());
    }

    /** One whose rows hold all that an earlier one's did takes its place, so that no object has two rows alike. */
    @Override
    public boolean supersedes(RecipeStep earlier) {
        if (!(earlier instanceof MeasureStep)) return false;
        MeasureStep other = (MeasureStep) earlier;
        return layer.equals(other.layer)
                && (of == null || of.equals(other.of))
                && (eachChannel || (!other.eachChannel && channels.equals(other.channels)))
                && (other.inner == null || other.inner.equals(inner))
                && (other.outer == null || other.outer.equals(outer));
    }

    @Override
    public String describe() {
        return "The objects of " + (of == null ? "" : "the class \"" + of + "\" in ") + "\"" + layer
                + "\" were measured" + (eachChannel ? " in each channel" : "") + describeSources() + ".";
    }

    String describeSources() {
        return Scope.describe(channels)
                + (inner == null ? "" : ", with the objects of \"" + inner + "\" inside each")
                + (outer == null ? "" : ", with the object of \"" + outer + "\" that each lies in");
    }

    @Override
    public Revision apply(ObjectSet objects, Micrograph image, Monitor monitor) {
        return Revision.unchanged(objects.existing(layer)).repeatedBy(this);
    }

    @Override
    public Revision repeat(Repetition where) {
        sources().forEach(where.objects::existing);
        return Revision.unchanged(where.objects.existing(layer));
    }
}
