package regionfill.recipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import regionfill.color.Rgb;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.objects.Filter;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.segment.Classes;
import regionfill.segment.ObjectClassifier;

/** Classify Objects: learns the classes from the objects that have one, and gives each other object the likest. */
public final class ClassifyStep implements Step {
    private final String layer;

    public ClassifyStep(String layer) {
        this.layer = layer;
    }

    @Override
    public String command() {
        return "Classify Objects";
    }

    @Override
    public StepKeys keys() {
        return new StepKeys().layer("layer", layer);
    }

    @Override
    public String layer() {
        return layer;
    }

    @Override
    public Revision apply(ObjectSet objects, Micrograph image, Monitor monitor) {
        Classes classes = new Classes(objects.existing(layer), image::channels, monitor);
        ObjectClassifier classifier = classes.learn();
        List<Integer> colors = classes.colorsOf(classifier);
        Layer after = classes.assign(classifier, colors, object -> true);
        List<String> counts = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (String name : after.classes()) {
            List<ImageObject> members = Filter.ALL.ofClass(name).in(after);
            counts.add(members.stream()
                            .mapToInt(object -> object.number)
                            .distinct()
                            .count() + " " + name);
            if (members.stream().filter(object -> object.category.isExample()).count() == 1) {
                warnings.add("the class \"" + name + "\" has only one example: two or three are safer.");
            }
        }
        return new Revision(after, new ArrayList<>(after.all()), Words.list(counts), warnings)
                .repeatedBy(new Learned(layer, classifier, colors));
    }

    /** The classes as they were learned, for images that have no examples of them. */
    static final class Learned implements RecipeStep {
        private final String layer;
        private final ObjectClassifier classifier;
        private final List<Integer> colors;

        Learned(String layer, ObjectClassifier classifier, List<Integer> colors) {
            this.layer = layer;
            this.classifier = classifier;
            this.colors = colors;
        }

        static Learned read(StepKeys keys) {
            List<String> names = new ArrayList<>();
            List<Integer> colors = new ArrayList<>();
            for (int i = 1; keys.has("class " + i); i++) {
                names.add(keys.text("class " + i, ""));
                colors.add(Integer.decode(keys.text("color " + i, "")));
            }
            List<double[]> features = new ArrayList<>();
            for (int i = 1; keys.has("feature " + i); i++) features.add(keys.numbers("feature " + i));
            if (names.size() < 2 || features.stream().anyMatch(feature -> feature.length != names.size() + 1)) {
                throw new IllegalArgumentException();
            }
            return new Learned(
                    keys.layer("layer"),
                    new ObjectClassifier(
                            names,
                            Arrays.stream(keys.numbers("contrast")).boxed().collect(Collectors.toList()),
                            features),
                    colors);
        }

        @Override
        public String command() {
            return "Classify Objects";
        }

        @Override
        public StepKeys keys() {
            StepKeys keys = new StepKeys().layer("layer", layer);
            for (int i = 0; i < colors.size(); i++) {
                keys.put("class " + (i + 1), classifier.names.get(i)).put("color " + (i + 1), Rgb.text(colors.get(i)));
            }
            keys.numbers("contrast", classifier.reliefs.stream().mapToDouble(relief -> relief));
            for (int i = 0; i < classifier.features.size(); i++) {
                keys.numbers("feature " + (i + 1), Arrays.stream(classifier.features.get(i)));
            }
            return keys;
        }

        @Override
        public String layer() {
            return layer;
        }

        @Override
        public Effect effect() {
            return Effect.CLASSIFIES;
        }

        @Override
        public List<String> sources() {
            return Collections.emptyList();
        }

        @Override
        public String role() {
            return "classify " + layer;
        }

        @Override
        public String describe() {
            return "The objects of \"" + layer + "\" were sorted into the classes "
                    + Words.list(classifier.names.stream()
                            .map(name -> "\"" + name + "\"")
                            .collect(Collectors.toList()))
                    + " by their likeness to examples in size, shape, brightness and texture.";
        }

        @Override
        public Revision repeat(Repetition where) {
            return Revision.unchanged(new Classes(where.objects.existing(layer), where.image::channels, where.monitor)
                    .assign(classifier, colors, object -> !object.category.isByPerson()));
        }
    }
}
