package regionfill.ui.tool;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.EventQueue;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.objects.Layer;
import regionfill.ui.Background;
import regionfill.ui.Mode;

/** The picture in false colour, worked out in the background by the command that makes the copy. Use it on the event thread. */
final class FalseColorView {
    private static final ExecutorService WORKER = Background.worker("Region Fill false colour");

    private final ImagePlus image;
    private final AtomicInteger latest = new AtomicInteger();
    /** The last that was finished. It stays until the next is, so that the picture does not flicker. */
    private List<Roi> drawn = Collections.emptyList();

    private int plane;

    FalseColorView(ImagePlus image) {
        this.image = image;
    }

    static Map<String, String> options() {
        return new LinkedHashMap<>(Collections.singletonMap("paint", "wash"));
    }

    List<Roi> drawn() {
        return drawn;
    }

    void clear() {
        latest.incrementAndGet();
        drawn = Collections.emptyList();
    }

    /** @param then runs on the event thread, when there is something new to draw */
    void update(Layer layer, Runnable then) {
        if (plane != image.getCurrentSlice() || layer.isEmpty()) clear();
        plane = image.getCurrentSlice();
        if (layer.isEmpty()) return;
        int ticket = latest.incrementAndGet();
        Map<String, String> options = options();
        options.put("layer", layer.name);
        WORKER.execute(() -> {
            if (ticket != latest.get()) return;
            try {
                List<Roi> rois = Objects.requireNonNull(
                                Mode.FALSE_COLOR.command(image, options).rehearse(Monitor.NONE))
                        .preview(false);
                EventQueue.invokeLater(() -> {
                    if (ticket != latest.get()) return;
                    drawn = rois;
                    then.run();
                });
            } catch (FillException e) {
                if (ticket == latest.get()) FillWindow.say(String.valueOf(e.getMessage()));
            }
        });
    }
}
