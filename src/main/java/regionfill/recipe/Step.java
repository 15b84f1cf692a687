package regionfill.recipe;

import regionfill.control.Monitor;
import regionfill.objects.ObjectSet;

/** One change to one layer of an image's objects, with all its settings. It never changes, and knows no image. */
public interface Step {
    /** The command that does the same from a macro, without its dots. */
    String command();

    /** Its settings, under that command's keys where it has such. */
    StepKeys keys();

    String layer();

    /** Works out the result, and changes nothing. */
    Revision apply(ObjectSet objects, Micrograph image, Monitor monitor);
}
