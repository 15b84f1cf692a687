package regionfill.command.find;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import regionfill.Model;
import regionfill.Movie;
import regionfill.ObjectFill;
import regionfill.command.request.Notes;
import regionfill.command.request.OutputKind;
import regionfill.command.request.Seeds;
import regionfill.command.request.Site;
import regionfill.control.Words;

/** What the three ways of Object Fill share. */
abstract class ObjectFinder extends PaintedFinder {
    private static final int MOST_REMARKS = 2000;

    ObjectFinder(Brushwork brushwork) {
        super(brushwork);
    }

    static ObjectFill start(Site site, @Nullable Model model) {
        ObjectFill fill = site.seeded(seed -> site.judged.objectFill(site.throughZ(), seed));
        if (site.seeds.isEmpty()) fill.plane(site.planes.slice - 1);
        if (model != null) fill.model(model);
        return site.request.target.output == OutputKind.WEIGHT ? fill.softEdge() : fill;
    }

    static List<long[]> points(Site site, String key, @Nullable String text) {
        return text == null ? new ArrayList<>() : Seeds.parse(key, text, site.planes);
    }

    /** What became of each object, for the Log. */
    static void describe(Movie movie, Site site, Notes notes) {
        movie.events().stream().limit(MOST_REMARKS).forEach(event -> {
            String where = " in " + site.atTime(event.picture).planes.placeText();
            notes.remarks.add(new AbstractMap.SimpleImmutableEntry<>(
                    event.number, "object " + event.number + sentence(event, where)));
        });
    }

    private static String sentence(Movie.Event event, String where) {
        switch (event.kind) {
            case MISSING:
                return " is missing" + where + ", and goes on after it.";
            case DIVIDED:
                return " divides" + where
                        + (event.others.isEmpty()
                                ? ", where its track ends."
                                : ", into " + Words.list(event.others) + ".");
            case BUDDED:
                return " appears" + where + " against object " + event.others.get(0) + ", as by a division.";
            default:
                return " is lost" + where + ".";
        }
    }
}
