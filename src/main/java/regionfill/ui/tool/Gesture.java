package regionfill.ui.tool;

import java.awt.event.MouseEvent;

/** What happens between a press of the tool and its release, on the event thread. */
interface Gesture {
    /** Screen pixels that a hand may slip in a plain click. */
    int SLIP = 8;

    void moveTo(MouseEvent event);

    void end(boolean calledOff);
}
