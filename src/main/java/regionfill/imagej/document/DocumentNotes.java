package regionfill.imagej.document;

import ij.IJ;
import ij.ImagePlus;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import regionfill.control.FillException;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.objects.Provenance;
import regionfill.objects.Rejection;
import regionfill.recipe.Document;
import regionfill.recipe.Recipe;
import regionfill.recipe.RecipeText;
import regionfill.region.Grid;

/**
 * What a document holds that no ROI could, as texts by key: an image's properties, or the notes of a RoiSet. docs/objects.md describes them.
 */
final class DocumentNotes {
    /** Which layers exist though they are empty, and where guesses were deleted. */
    private static final String LAYERS = "fill.layers";

    static final String RECIPE = "fill.recipe";
    private static final String BASES = "fill.bases";
    static final String COUNT = "fill.objects";
    static final List<String> KEYS = Arrays.asList(LAYERS, RECIPE, BASES, COUNT);

    /** By their texts, the recipes that an undo may bring back, so that they still have their models. */
    private final Map<String, SoftReference<Recipe>> recipes = new WeakHashMap<>();

    static Map<String, String> of(ImagePlus image) {
        Map<String, String> notes = new HashMap<>();
        KEYS.stream().filter(key -> image.getProp(key) != null).forEach(key -> notes.put(key, image.getProp(key)));
        return notes;
    }

    static Map<String, String> of(Document document, int frames) {
        Map<String, String> notes = new TreeMap<>();
        notes.put(LAYERS, layers(document.objects, frames));
        notes.put(RECIPE, text(document.recipe));
        notes.put(BASES, bases(document));
        notes.put(COUNT, document.objects.isEmpty() ? "0" : "");
        notes.values().removeIf(String::isEmpty);
        return notes;
    }

    /** With the objects gone, and not by one of our steps, the user has started afresh. */
    Document read(Map<String, String> notes, ObjectSet found, String title, int frames, boolean hasOverlay) {
        boolean emptied = "0".equals(notes.get(COUNT));
        ObjectSet set = found.isEmpty() && !hasOverlay && !emptied
                ? found
                : withLayers(found, notes.getOrDefault(LAYERS, ""), frames);
        if (!emptied
                && found.layers().stream()
                        .flatMap(layer -> layer.all().stream())
                        .allMatch(object -> object.provenance.equals(Provenance.LOOSE))) {
            return new Document(set);
        }
        Map<String, String> bases = Arrays.stream(notes.getOrDefault(BASES, "").split(" ", 0))
                .map(entry -> entry.split("=", 2))
                .filter(sides -> sides.length == 2)
                .collect(Collectors.toMap(
                        sides -> sides[0], sides -> sides[1], (first, second) -> second, TreeMap::new));
        return new Document(set, recipe(notes.getOrDefault(RECIPE, ""), title), bases);
    }

    /** The objects are worth having without it. */
    private Recipe recipe(String text, String title) {
        if (text.isEmpty()) return Recipe.EMPTY;
        SoftReference<Recipe> known = recipes.get(text);
        Recipe recipe = known == null ? null : known.get();
        try {
            if (recipe == null) recipe = RecipeText.parse(text, title);
        } catch (FillException e) {
            IJ.log("Region Fill: " + e.getMessage());
            recipe = Recipe.EMPTY;
        }
        recipes.put(text, new SoftReference<>(recipe));
        return recipe;
    }

    void write(Document before, Document after, ImagePlus image) {
        set(image, LAYERS, layers(after.objects, image.getNFrames()));
        set(image, BASES, bases(after));
        if (!after.recipe.equals(before.recipe) || before.objects.isEmpty()) {
            String text = text(after.recipe);
            recipes.remove(text);
            recipes.put(text, new SoftReference<>(after.recipe));
            set(image, RECIPE, text);
        }
    }

    private static void set(ImagePlus image, String key, String text) {
        image.setProp(key, text.isEmpty() ? null : text);
    }

    private static String text(Recipe recipe) {
        return recipe.steps.isEmpty() ? "" : RecipeText.of(recipe, false);
    }

    private static String bases(Document document) {
        return document.bases.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(" "));
    }

    /** In an image of another shape, the places would mean nothing. */
    private static String head(Grid grid, int frames) {
        return "1 " + grid.width + " " + grid.height + " " + grid.depth + " " + frames;
    }

    private static String layers(ObjectSet set, int frames) {
        Grid grid = set.grid;
        String entries = set.layers().stream()
                .filter(layer -> layer.isEmpty() ? !layer.name.equals(Layer.USUAL_NAME) : !layer.rejections.isEmpty())
                .map(layer -> "|" + ObjectNames.escaped(layer.name)
                        + layer.rejections.stream()
                                .filter(any -> !layer.isEmpty())
                                .map(at -> ":" + at.frame + " " + grid.x(at.pixel) + " " + grid.y(at.pixel) + " "
                                        + grid.z(at.pixel))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining());
        return entries.isEmpty() ? "" : head(grid, frames) + entries;
    }

    private static ObjectSet withLayers(ObjectSet found, String text, int frames) {
        String[] entries = text.split("\\|", 0);
        ObjectSet set = found;
        for (int i = 1; i < entries.length; i++) {
            String[] fields = entries[i].split(":", 0);
            String name = fields.length == 0 ? "" : ObjectNames.unescaped(fields[0]);
            if (name.isEmpty()) continue;
            List<Rejection> rejections = Arrays.stream(fields)
                    .skip(1)
                    .filter(place ->
                            entries[0].equals(head(found.grid, frames)) && place.matches("\\d{1,9}( \\d{1,9}){3}"))
                    .map(place -> Arrays.stream(place.split(" ", 0))
                            .mapToInt(Integer::parseInt)
                            .toArray())
                    .filter(at -> found.grid.contains(at[1], at[2], at[3]))
                    .map(at -> new Rejection(at[0], found.grid.pixel(at[1], at[2], at[3])))
                    .collect(Collectors.toList());
            if (fields.length == 1 || found.names().contains(name)) {
                set = set.with(set.layer(name).rejecting(rejections));
            }
        }
        return set;
    }
}
