package regionfill.command.request;

import ij.gui.PointRoi;
import ij.gui.Roi;
import java.awt.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.command.option.NumberText;
import regionfill.control.FillException;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Numbers;

/** Places in an image, each as x, y and z from 0: from options or a point selection, and back to options. */
public final class Seeds {
    private Seeds() {}

    /** At x and y, at a list of places, or at every point of a point selection. There may be none. */
    public static List<long[]> of(
            Planes planes, @Nullable Double x, @Nullable Double y, @Nullable String list, boolean sliceGiven) {
        if ((x == null) != (y == null)) throw new FillException("x= and y= must be given together.");
        if (x != null && list != null) throw new FillException("Give either x= and y=, or seeds=, not both.");
        if (x != null && y != null) return Collections.singletonList(checked("seed", planes, x, y, planes.slice));
        if (list != null) return parse("seeds", list, planes);
        Roi points = planes.image.getRoi();
        return points instanceof PointRoi ? of((PointRoi) points, planes, sliceGiven) : Collections.emptyList();
    }

    public static List<long[]> parse(String key, String list, Planes planes) {
        List<long[]> places = new ArrayList<>();
        for (String place : list.trim().split(";", 0)) {
            double[] at = NumberText.list(key, place);
            if (at.length < 2 || at.length > 3) {
                throw NumberText.bad(key, place, "write x y, or x y slice, with ; between them");
            }
            int slice = at.length == 3 ? NumberText.whole("slice", at[2]) : planes.slice;
            places.add(checked(key.equals("seeds") ? "seed" : key + " point", planes, at[0], at[1], slice));
        }
        return places;
    }

    private static List<long[]> of(PointRoi points, Planes planes, boolean sliceGiven) {
        List<long[]> seeds = new ArrayList<>();
        for (Point place : points.getContainedPoints()) {
            int index = points.getPointPosition(seeds.size());
            int slice = planes.slice;
            if (!sliceGiven && index > 0 && index <= planes.image.getStackSize()) {
                int[] position = planes.image.convertIndexToPosition(index);
                if (position[2] != planes.frame) {
                    throw new FillException("Point " + (seeds.size() + 1) + " is in frame " + position[2]
                            + ", but this fill is in frame " + planes.frame + ".");
                }
                slice = position[1];
            }
            seeds.add(checked("seed", planes, place.x, place.y, slice));
        }
        return seeds;
    }

    private static long[] checked(String role, Planes planes, double x, double y, int slice) {
        long[] size = planes.size();
        if (x < 0 || y < 0 || x >= size[0] || y >= size[1]) {
            throw new FillException("The " + role + " at x=" + Numbers.text(x) + " y=" + Numbers.text(y)
                    + " is outside the image, which is " + size[0] + " x " + size[1] + ".");
        }
        Numbers.between("slice", slice, 1, (double) size[2]);
        return new long[] {(long) x, (long) y, slice - 1};
    }

    /** The list that {@link #parse} reads. */
    public static String text(List<long[]> places, int slice) {
        return places.stream()
                .map(at -> at[0] + " " + at[1] + (at[2] == slice - 1 ? "" : " " + (at[2] + 1)))
                .collect(Collectors.joining("; "));
    }

    /** The options that give some seeds and planes, whatever is selected and on view. */
    public static Map<String, String> asOptions(Planes planes, List<long[]> seeds) {
        Map<String, String> options = new LinkedHashMap<>();
        if (seeds.size() == 1 && seeds.get(0)[2] == planes.slice - 1) {
            options.put("x", Long.toString(seeds.get(0)[0]));
            options.put("y", Long.toString(seeds.get(0)[1]));
        } else if (!seeds.isEmpty()) {
            options.put("seeds", text(seeds, planes.slice));
        }
        if (planes.image.getNChannels() > 1) options.put("channel", Integer.toString(planes.channel));
        if (planes.image.getNSlices() > 1) options.put("slice", Integer.toString(planes.slice));
        if (planes.image.getNFrames() > 1) options.put("frame", Integer.toString(planes.frame));
        return options;
    }
}
