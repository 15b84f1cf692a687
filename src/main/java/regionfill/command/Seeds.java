package regionfill.command;

import ij.gui.PointRoi;
import java.awt.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import regionfill.command.option.NumberText;
import regionfill.control.FillException;
import regionfill.imagej.Planes;
import regionfill.pixels.Numbers;

/** Where a fill starts: at x and y, at a list of places, or at every point of a point selection. */
final class Seeds {
    private Seeds() {}

    /** Each seed as x, y and z, from 0. */
    static List<long[]> of(FillCommand command, Planes planes) {
        List<long[]> seeds = new ArrayList<>();
        if ((command.x == null) != (command.y == null)) throw new FillException("x= and y= must be given together.");
        if (command.x != null && command.y != null) {
            if (command.seeds != null) throw new FillException("Give either x= and y=, or seeds=, not both.");
            seeds.add(checked(planes, command.x, command.y, planes.slice));
        } else if (command.seeds != null) {
            for (String place : command.seeds.trim().split(";", 0)) {
                double[] at = NumberText.list("seeds", place);
                if (at.length < 2 || at.length > 3) {
                    throw NumberText.bad("seeds", place, "write x y, or x y slice, with ; between seeds");
                }
                seeds.add(checked(
                        planes, at[0], at[1], at.length == 3 ? NumberText.whole("slice", at[2]) : planes.slice));
            }
        } else if (planes.image.getRoi() instanceof PointRoi) {
            addPoints((PointRoi) planes.image.getRoi(), planes, command.slice != null, seeds);
        }
        if (seeds.isEmpty()) throw new FillException("There is no seed: give x= and y=, or make a point selection.");
        return seeds;
    }

    private static void addPoints(PointRoi points, Planes planes, boolean sliceGiven, List<long[]> seeds) {
        Point[] places = points.getContainedPoints();
        for (int i = 0; i < places.length; i++) {
            int index = points.getPointPosition(i);
            int slice = planes.slice;
            if (!sliceGiven && index > 0 && index <= planes.image.getStackSize()) {
                int[] position = planes.image.convertIndexToPosition(index);
                if (position[2] != planes.frame) {
                    throw new FillException("Point " + (i + 1) + " is in frame " + position[2]
                            + ", but this fill is in frame " + planes.frame + ".");
                }
                slice = position[1];
            }
            seeds.add(checked(planes, places[i].x, places[i].y, slice));
        }
    }

    private static long[] checked(Planes planes, double x, double y, int slice) {
        long[] size = planes.size();
        if (x < 0 || y < 0 || x >= size[0] || y >= size[1]) {
            throw new FillException("The seed at x=" + Numbers.text(x) + " y=" + Numbers.text(y)
                    + " is outside the image, which is " + size[0] + " x " + size[1] + ".");
        }
        Numbers.between("slice", slice, 1, (double) size[2]);
        return new long[] {(long) x, (long) y, slice - 1};
    }

    /** Writes seeds back as options. */
    static void resolve(List<long[]> seeds, Planes planes, Map<String, String> options) {
        options.keySet().removeAll(Arrays.asList("x", "y", "seeds"));
        if (seeds.size() == 1 && seeds.get(0)[2] == planes.slice - 1) {
            options.put("x", Long.toString(seeds.get(0)[0]));
            options.put("y", Long.toString(seeds.get(0)[1]));
        } else {
            options.put(
                    "seeds",
                    seeds.stream()
                            .map(seed ->
                                    seed[0] + " " + seed[1] + (seed[2] == planes.slice - 1 ? "" : " " + (seed[2] + 1)))
                            .collect(Collectors.joining("; ")));
        }
    }
}
