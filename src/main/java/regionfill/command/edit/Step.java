package regionfill.command.edit;

import regionfill.control.Monitor;
import regionfill.objects.ObjectSet;

/** A change to one layer of an image's objects, with its settings. */
public interface Step {
    Revision apply(ObjectSet objects, Monitor monitor);
}
