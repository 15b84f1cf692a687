package regionfill.recipe;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import regionfill.Model;
import regionfill.control.FillException;
import regionfill.control.Words;

/** A recipe as text. docs/recipes.md describes the format. */
public final class RecipeText {
    private static final String START = "Region Fill recipe, version ";
    private static final int VERSION = 1;
    private static final int MOST_BYTES = 256 << 20;
    private static final String CHECKSUM = "checksum ";
    private static final String DATA = "data ";

    /** What would break a line, and spaces that an editor might strip. */
    private static final Pattern AWKWARD = Pattern.compile("[\\\\\\p{Cntrl}\\u0085\\u2028\\u2029]|^ | $");

    private RecipeText() {}

    /** An image keeps its recipe without the models' weights, and says where they came from instead. */
    public static String of(Recipe recipe, boolean withModels) {
        List<String> lines = new ArrayList<>(Collections.singletonList(START + VERSION));
        Map<String, byte[]> data = new LinkedHashMap<>();
        for (RecipeStep step : recipe.steps) {
            StepKeys keys = step.keys();
            if (step instanceof ModelSearch) addData((ModelSearch) step, withModels, keys, data);
            Collections.addAll(lines, "", "# " + escaped(step.describe()), step.command());
            keys.texts().forEach((key, text) -> lines.add("  " + key + (text.isEmpty() ? "" : " = " + escaped(text))));
        }
        data.forEach((id, bytes) -> {
            Collections.addAll(lines, "", DATA + id);
            Collections.addAll(
                    lines, Base64.getMimeEncoder().encodeToString(bytes).split("\r\n", 0));
        });
        lines.add("");
        return String.join("\n", lines) + "\n" + CHECKSUM + checksum(lines) + "\n";
    }

    private static void addData(ModelSearch search, boolean withModels, StepKeys keys, Map<String, byte[]> data) {
        if (search.home != null) {
            byte[] examples = search.home.toBytes();
            keys.put("examples", SearchModel.idOf(examples));
            data.put(SearchModel.idOf(examples), examples);
        }
        keys.put("model", search.model.id).put("from", withModels ? null : search.model.path);
        if (withModels) data.put(search.model.id, search.model.get().toBytes());
    }

    private static String checksum(List<String> lines) {
        return SearchModel.idOf(String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
    }

    private static String escaped(String text) {
        return Words.replaced(
                AWKWARD.matcher(text), found -> String.format(Locale.ROOT, "\\%04x", (int) found.charAt(0)));
    }

    private static String unescaped(String text) {
        return Words.replaced(
                Pattern.compile("\\\\\\p{XDigit}{4}").matcher(text),
                found -> String.valueOf((char) Integer.parseInt(found.substring(1), 16)));
    }

    static boolean isRecipe(File file) {
        return textOf(file).startsWith(START);
    }

    private static String textOf(File file) {
        if (!file.isFile()) throw new FillException("There is no recipe file " + file + ".");
        try {
            // An editor may have put a byte order mark in front.
            return file.length() > MOST_BYTES
                    ? ""
                    : new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8).replaceFirst("^\ufeff", "");
        } catch (IOException e) {
            throw new FillException("The recipe " + file + " cannot be read: " + e.getMessage() + ".");
        }
    }

    static Recipe read(File file) {
        return parse(textOf(file), file.getPath(), file.getAbsolutePath());
    }

    /** Reads what an image keeps. */
    public static Recipe parse(String text, String title) {
        return parse(text, "of \"" + title + "\"", null);
    }

    /** A file must hold its models, so that it leads to no other file. */
    private static Recipe parse(String text, String name, @Nullable String path) {
        List<String> lines = Arrays.asList(text.split("\r?\n", 0));
        if (!text.startsWith(START)) {
            throw new FillException(
                    (path == null ? "The recipe " : "") + name + " is not a recipe that Save Recipe wrote.");
        }
        String version = lines.get(0).substring(START.length());
        if (version.matches("\\d{1,9}") && Integer.parseInt(version) > VERSION) {
            throw new FillException("The recipe " + name + " is of a later release of Region Fill: update it.");
        }
        try {
            List<String> body = lines.subList(0, lines.size() - 1);
            if (!lines.get(body.size()).equals(CHECKSUM + checksum(body))) throw new IOException();
            return new Recipe(steps(body, path));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new FillException(
                    "The recipe " + name + " is damaged, or was changed by hand: copy it again, or save it again.");
        }
    }

    private static List<RecipeStep> steps(List<String> lines, @Nullable String path) throws IOException {
        List<List<String>> blocks = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            if (line.isEmpty()) {
                blocks.add(new ArrayList<>());
            } else if (!line.startsWith("#")) {
                blocks.get(blocks.size() - 1).add(line);
            }
        }
        blocks.removeIf(List::isEmpty);
        Map<String, byte[]> data = new HashMap<>();
        List<RecipeStep> steps = new ArrayList<>();
        for (List<String> block : blocks) {
            if (block.get(0).startsWith(DATA)) {
                data.put(
                        block.get(0).substring(DATA.length()),
                        Base64.getDecoder().decode(String.join("", block.subList(1, block.size()))));
            }
        }
        for (List<String> block : blocks) {
            if (block.get(0).startsWith(DATA)) continue;
            StepKeys keys = new StepKeys();
            for (String line : block.subList(1, block.size())) {
                String[] sides = line.trim().split(" = ", 2);
                if (sides.length == 1) {
                    keys.flag(sides[0], true);
                } else {
                    keys.put(sides[0], unescaped(sides[1]));
                }
            }
            steps.add(step(block.get(0), keys, data, path));
        }
        return steps;
    }

    private static RecipeStep step(String command, StepKeys keys, Map<String, byte[]> data, @Nullable String path)
            throws IOException {
        switch (command) {
            case "Object Fill":
                return keys.has("around") ? AroundStep.read(keys) : search(keys, data, path);
            case "Convert Objects":
                return ConvertStep.read(keys);
            case "Edit Objects":
                return EditStep.read(keys);
            case "Classify Objects":
                return ClassifyStep.Learned.read(keys);
            case "Measure Objects":
                return MeasureStep.read(keys);
            default:
                throw new IOException();
        }
    }

    private static ModelSearch search(StepKeys keys, Map<String, byte[]> data, @Nullable String path)
            throws IOException {
        String id = keys.text("model", "");
        byte[] examples = data.get(keys.text("examples", ""));
        return ModelSearch.read(
                keys,
                path == null
                        ? new SearchModel(id, keys.text("from", ""), null)
                        : new SearchModel(id, path, Model.fromBytes(data.getOrDefault(id, new byte[0]))),
                examples == null ? null : new SearchExamples(examples, keys.layer("layer")));
    }
}
