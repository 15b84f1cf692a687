package regionfill.recipe;

import java.io.File;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.Model;
import regionfill.control.FillException;
import regionfill.region.Hashes;

/**
 * The model that a search goes by. It is always as a file holds it, with rounded weights, so that a saved recipe finds just what the search did.
 * An image keeps its recipe without the weights, which are large; they are then fetched again when they are first needed.
 */
public final class SearchModel {
    /** The checksum of its bytes. */
    final String id;

    /** The model or recipe file that it came from; or nothing, if examples taught it. */
    final String path;

    private volatile @Nullable Model model;

    SearchModel(String id, String path, @Nullable Model model) {
        this.id = id;
        this.path = path;
        this.model = model;
    }

    static SearchModel of(Model model, String path) {
        byte[] bytes = model.toBytes();
        return new SearchModel(idOf(bytes), path, Model.fromBytes(bytes));
    }

    /** Reads a file that Learn Objects wrote. */
    public static SearchModel load(String path) {
        Model model = Model.load(path);
        return new SearchModel(idOf(model.toBytes()), new File(path).getAbsolutePath(), model);
    }

    static String idOf(byte[] bytes) {
        return Long.toHexString(Hashes.of(bytes));
    }

    Model get(Supplier<Model> fromExamples) {
        Model known = model;
        if (known == null) {
            known = path.isEmpty() ? of(fromExamples.get(), "").get() : fetched();
            model = known;
        }
        return known;
    }

    public Model get() {
        return get(() -> {
            throw new FillException("The examples that taught the search are not in this image: search again.");
        });
    }

    private Model fetched() {
        Stream<SearchModel> there = !new File(path).isFile()
                ? Stream.empty()
                : path.endsWith(Recipe.ENDING) || RecipeText.isRecipe(new File(path))
                        ? Recipe.load(path).searches().map(search -> search.model)
                        : Stream.of(load(path));
        return there.filter(other -> other.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new FillException("The search went by " + path
                        + ", which has been moved or changed: put it back, or search again."))
                .get();
    }
}
