package regionfill.command;

import java.util.Arrays;
import java.util.Map;
import regionfill.command.option.OptionText;
import regionfill.control.Internal;
import regionfill.objects.Channels;
import regionfill.recipe.Step;

/** A step as the macro call that repeats it. */
@Internal
public final class StepText {
    private StepText() {}

    /** What goes between the brackets of a macro's {@code run}. */
    public static String arguments(Step step) {
        Map<String, String> options = step.keys().texts();
        // Only a recipe's file needs these: a macro goes by the image's own unit, and by Set Measurements.
        options.keySet().removeAll(Arrays.asList("unit", "measurements"));
        Channels channels = Channels.parse(options.getOrDefault("channel", ""));
        options.computeIfPresent(
                "channel",
                (key, all) -> channels.numbers.isEmpty()
                        ? null
                        : channels.numbers.get(0).toString());
        if (channels.numbers.size() > 1) options.put("allchannels", "");
        if (channels.component > 0) options.put("component", Channels.COMPONENTS.get(channels.component - 1));
        return OptionText.arguments(step.command() + "...", options);
    }
}
