package regionfill.command;

import ij.ImagePlus;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import regionfill.command.option.OptionText;
import regionfill.command.option.Options;
import regionfill.control.Internal;
import regionfill.control.Monitor;

/** What all our Commands share: a name in the menu, and options that are read and written as a macro's text. */
@Internal
public abstract class MenuCommand implements Command {
    /** The menu's name for this command. */
    final String name;

    MenuCommand(String name) {
        this.name = name;
    }

    /** Sets the options, as text by key, and the image if the command works on one. */
    public void configure(@Nullable ImagePlus target, Map<String, String> options) {
        Options.of(getClass()).set(this, options);
    }

    /** Runs, and leaves it to the caller to tell the user. */
    public abstract Outcome execute();

    /** What a run would do; or null if that cannot be shown beforehand. */
    public @Nullable Rehearsal rehearse(Monitor monitor) {
        return null;
    }

    /** The file that a run would write, of which a person is asked first if it is there. */
    public Optional<File> written() {
        return Optional.empty();
    }

    /** The name without its dots. */
    public final String title() {
        return name.replace("...", "");
    }

    public final String name() {
        return name;
    }

    /** The keys that matter most, in the order in which a dialog shows them. */
    public List<String> mainKeys() {
        return new ArrayList<>(Options.of(getClass()).byKey().keySet());
    }

    final Map<String, String> given() {
        return Options.of(getClass()).given(this);
    }

    public final String arguments(Map<String, String> options) {
        return OptionText.arguments(name, options);
    }
}
