package regionfill.ui.dialog;

import ij.ImagePlus;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import org.jspecify.annotations.Nullable;
import regionfill.imagej.document.InpaintRecord;
import regionfill.ui.Errors;

/** The tick that marks an image's made-up pixels. */
public final class InpaintedTick {
    public final JCheckBox box = new JCheckBox("Show inpainted");

    private final Supplier<@Nullable ImagePlus> image;

    public InpaintedTick(Supplier<@Nullable ImagePlus> image) {
        this.image = image;
        box.setName("inpainted");
        box.setToolTipText("Marks the pixels that were made up, and are not data");
        box.addActionListener(event -> Errors.reporting(() -> {
            ImagePlus shown = image.get();
            if (shown != null) InpaintRecord.show(shown, box.isSelected());
        }));
        follow();
    }

    /** Looks at the image again. */
    public void follow() {
        ImagePlus shown = image.get();
        box.setEnabled(shown != null && InpaintRecord.exists(shown));
        box.setSelected(shown != null && InpaintRecord.isShown(shown));
    }
}
