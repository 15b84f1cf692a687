package regionfill.command;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModuleItem;
import org.scijava.command.CommandService;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.plugin.PluginInfo;
import org.scijava.plugin.PluginService;
import org.scijava.service.AbstractService;
import org.scijava.service.Service;
import regionfill.control.Internal;

/** Lets a script give the input {@code class}, as a macro does. No Java field can have that name, and SciJava names inputs by their fields. */
@Internal
@Plugin(type = Service.class)
public final class ClassKey extends AbstractService {
    /** It must have started, to hear of the exchange. */
    @Parameter
    @Nullable
    CommandService commands;

    @Parameter
    @Nullable
    PluginService plugins;

    @Override
    public void initialize() {
        for (PluginInfo<Command> info : Objects.requireNonNull(plugins).getPluginsOfType(Command.class)) {
            if (!info.getClassName().startsWith(ClassKey.class.getPackage().getName() + ".")) continue;
            plugins.removePlugin(info);
            plugins.addPlugin(new WithAlias(info));
        }
    }

    private static final class WithAlias extends CommandInfo {
        WithAlias(PluginInfo<Command> info) {
            super(info.getClassName(), info.getAnnotation());
        }

        @Override
        public CommandModuleItem<?> getInput(String name) {
            return super.getInput(name.equals("class") ? "className" : name);
        }
    }
}
