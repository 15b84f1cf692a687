package regionfill.ui.dialog;

import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import java.awt.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import regionfill.command.option.NumberText;
import regionfill.command.request.Seeds;
import regionfill.control.FillException;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.planes.OnView;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Layer;

/** Writes clicks into a form as seeds, which stay in their planes when the user scrolls. */
final class SeedFields {
    private final OptionForm form;
    private final ImagePlus image;

    SeedFields(OptionForm form, ImagePlus image) {
        this.form = form;
        this.image = image;
    }

    /** None while the fields hold something else. */
    List<long[]> seeds() {
        try {
            String slice = form.get(form.offers("sourceslice") ? "sourceslice" : "slice");
            Planes planes = new Planes(
                    image,
                    null,
                    slice == null ? null : NumberText.whole("slice", NumberText.finite("slice", slice)),
                    null);
            String x = form.get("x");
            String list = x != null ? x + " " + form.get("y") : form.get("seeds");
            return list == null ? Collections.emptyList() : Seeds.parse("seeds", list, planes);
        } catch (FillException notYetASeed) {
            return Collections.emptyList();
        }
    }

    void click(Point at, boolean add) {
        List<long[]> before = add ? seeds() : Collections.emptyList();
        if (before.isEmpty()) {
            // Where a channel would name the dye, the click is to choose that.
            if (image.getNChannels() > 1 && !form.offers("dyes")) {
                form.set("channel", Integer.toString(OnView.channel(image)));
            }
            if (image.getNFrames() > 1) form.set("frame", Integer.toString(OnView.frame(image)));
        }
        place(at, add);
        if (image.getNSlices() > 1) form.set("slice", Integer.toString(OnView.slice(image)));
    }

    /** Writes the seed alone, and none of its planes. */
    void place(Point at, boolean add) {
        List<long[]> seeds = new ArrayList<>(add ? seeds() : Collections.emptyList());
        if (seeds.isEmpty()) {
            form.set("include", null);
            form.set("exclude", null);
        }
        seeds.add(new long[] {at.x, at.y, OnView.slice(image) - 1});
        write(seeds);
    }

    /** Removes the nearest of several seeds, and returns whether one was within reach. */
    boolean remove(Point at, double reach) {
        List<long[]> seeds = new ArrayList<>(seeds());
        Optional<long[]> nearest = seeds.stream()
                .filter(seed -> seed[2] == OnView.slice(image) - 1
                        && at.distance((double) seed[0], (double) seed[1]) <= Math.max(1, reach))
                .min(Comparator.comparingDouble(seed -> at.distance((double) seed[0], (double) seed[1])));
        if (seeds.size() < 2 || !nearest.isPresent()) return false;
        seeds.remove(nearest.get());
        write(seeds);
        if (image.getNSlices() > 1) form.set("slice", Integer.toString(OnView.slice(image)));
        return true;
    }

    private void write(List<long[]> seeds) {
        boolean isSingle = seeds.size() == 1 && seeds.get(0)[2] == OnView.slice(image) - 1;
        form.set("seeds", isSingle ? null : Seeds.text(seeds, OnView.slice(image)));
        form.set("x", isSingle ? Long.toString(seeds.get(0)[0]) : null);
        form.set("y", isSingle ? Long.toString(seeds.get(0)[1]) : null);
    }

    /** Adds the number of the object at a place to those that are chosen, or takes it out again. */
    void toggleObject(Point at) {
        String number;
        try {
            Layer layer =
                    ImageDocument.of(image).objects().layer(Objects.toString(form.get("layer"), Layer.USUAL_NAME));
            number = Integer.toString(layer.numberAt(OnView.frame(image), at.x, at.y, OnView.slice(image) - 1));
        } catch (FillException unreadable) {
            return;
        }
        List<String> chosen = new ArrayList<>(
                Arrays.asList(Objects.toString(form.get("objects"), "").split("[\\s,;]+", 0)));
        if (!chosen.remove(number) && !number.equals("0")) chosen.add(number);
        form.set("objects", String.join(" ", chosen).trim());
    }

    /** Adds a point to a list of corrections. */
    void correct(String key, Point at) {
        String before = form.get(key);
        form.set(
                key,
                (before == null ? "" : before + "; ") + at.x + " " + at.y
                        + (image.getNSlices() > 1 ? " " + OnView.slice(image) : ""));
    }

    /** The same fill, said so that its preview is of the slice on view. */
    Map<String, String> inViewedSlice(Map<String, String> options) {
        List<long[]> seeds = seeds();
        if (seeds.isEmpty() || image.getNSlices() == 1 || options.containsKey("whole")) return options;
        Map<String, String> moved = new LinkedHashMap<>(options);
        moved.keySet().removeAll(Arrays.asList("x", "y"));
        moved.put("seeds", Seeds.text(seeds, OnView.slice(image)));
        moved.put("slice", Integer.toString(OnView.slice(image)));
        return moved;
    }

    List<Roi> marks() {
        PointRoi marks = new PointRoi();
        marks.setPointType(PointRoi.HYBRID);
        seeds().stream()
                .filter(seed -> seed[2] == OnView.slice(image) - 1)
                .forEach(seed -> marks.addPoint((double) seed[0], (double) seed[1]));
        return marks.size() == 0 ? Collections.emptyList() : Collections.singletonList(marks);
    }
}
