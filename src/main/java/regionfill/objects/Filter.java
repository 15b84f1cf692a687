package regionfill.objects;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import regionfill.region.Box;
import regionfill.region.Grid;

/** Which objects of a layer are meant: those that meet all its tests, each frame by itself. It never changes. */
public final class Filter {
    public static final Filter ALL = new Filter(object -> true);

    private final Predicate<ImageObject> test;

    private Filter(Predicate<ImageObject> test) {
        this.test = test;
    }

    public Filter and(Predicate<ImageObject> further) {
        return new Filter(test.and(further));
    }

    public Filter numbered(Set<Integer> numbers) {
        return and(object -> numbers.contains(object.number));
    }

    public Filter ofClass(String name) {
        return and(object -> object.category.name.equals(name));
    }

    public Filter inFrames(int first, int last) {
        return and(object -> object.frame >= first && object.frame <= last);
    }

    public Filter untouchedGuesses() {
        return and(ImageObject::isUntouchedGuess);
    }

    /** The first and last slice are an edge only to an object that spans several. */
    public Filter atBorder(Grid grid) {
        Box sides = grid.bounds().expand(-1, 0);
        Box faces = grid.bounds().expand(-1, -1);
        Predicate<Box> touches = box -> !box.isEmpty() && !(box.depth() > 1 ? faces : sides).contains(box);
        return and(object -> touches.test(object.footprint.bounds())
                && touches.test(object.mask().bounds()));
    }

    /**
     * Only those under a size.
     *
     * @param voxel the size of a pixel or voxel, in the limit's unit */
    public Filter smallerThan(double size, double voxel) {
        return and(object -> voxel * (double) object.mask().size() < size);
    }

    public Filter largerThan(double size, double voxel) {
        return and(object -> voxel * (double) object.mask().size() > size);
    }

    public List<ImageObject> in(Layer layer) {
        return layer.all().stream().filter(test).collect(Collectors.toList());
    }
}
