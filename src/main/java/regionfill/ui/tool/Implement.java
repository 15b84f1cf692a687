package regionfill.ui.tool;

import regionfill.ui.ModifierKeys;

/** What a drag does in Object mode. */
enum Implement {
    CLICK(
            "Click",
            "Click an object to outline it. Shift-click includes a part, or merges; Alt-click or "
                    + ModifierKeys.SHORTCUT + "-click excludes one."),
    DRAW("Draw", "Drag round an object, and the loop is filled. With Shift, it is added to the chosen object."),
    CUT("Cut", "Drag a line right across an object to cut it in two."),
    BRUSH("Brush", "Drag from inside an object to paint more of it, or elsewhere to paint a new one."),
    ERASER("Eraser", "Drag over an object to rub out a part of it."),
    CHOOSE("Choose", "Drag round several objects to choose them. Then delete or merge them, or give them the class."),
    AREA(
            "Mark Area",
            "Drag a box. Learn takes all objects in it as right, and all else in it as background. A click removes the box.");

    final String label;
    final String hint;

    Implement(String label, String hint) {
        this.label = label;
        this.hint = hint;
    }

    boolean paints() {
        return this == BRUSH || this == ERASER;
    }
}
