package regionfill.ui.tool;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import regionfill.command.option.OptionText;
import regionfill.control.FillException;
import regionfill.imagej.document.FalseColors;
import regionfill.imagej.document.FalseColors.Style;
import regionfill.objects.Colors;
import regionfill.objects.ImageObject;
import regionfill.pixels.Numbers;
import regionfill.recipe.EditAction;
import regionfill.ui.Runner;

/** False colour: a colour, a strength and a softness for each group of objects, and a colour for the ground. The image keeps them. */
final class ColorSection extends Section {
    private final JCheckBox alike = named(
            new JCheckBox("All of that colour", true),
            "A new colour also goes to the other objects that have the chosen one's");
    private final ColorRow colors = new ColorRow("Colour", "", "Varied", this::useColor);
    private final JLabel whose = label("whose", 240);
    private final Dial strength = Dial.percent("strength", "Strength", "How much colour they get", 0);
    private final Dial softness = new Dial(
            "softness",
            "Soft edge",
            "How far the colour fades to each side of their edge",
            0,
            20,
            0,
            half -> Numbers.text(half / 2.0) + " px");
    private final ColorRow ground = new ColorRow(
            "Ground",
            "ground ",
            "Grey",
            color -> Outliner.onActive(outliner -> restyle(
                    outliner,
                    FalseColors.GROUND,
                    old -> new Style(
                            old.strength, old.softness, color.isPresent() ? Integer.valueOf(color.getAsInt()) : null),
                    true)));
    private final Dial groundStrength =
            Dial.percent("ground strength", "Its strength", "How much colour the ground gets", 0);
    private String group = "";

    ColorSection() {
        Stream.of(strength, softness)
                .forEach(dial -> onMove(dial.slider, () -> {
                    String meant = group;
                    Style style = new Style(strength.slider.getValue(), softness.slider.getValue() / 2.0, null);
                    return (outliner, settled) -> restyle(outliner, meant, old -> style, settled);
                }));
        onMove(groundStrength.slider, () -> {
            int value = groundStrength.slider.getValue();
            return (outliner, settled) ->
                    restyle(outliner, FalseColors.GROUND, old -> new Style(value, old.softness, old.color), settled);
        });
        row(colors.panel);
        row(whose, alike);
        row(strength.panel);
        row(softness.panel);
        row(ground.panel);
        row(groundStrength.panel);
    }

    private void useColor(OptionalInt color) {
        boolean all = alike.isSelected();
        Outliner.onActive(outliner -> {
            WindowChoices.pen = color;
            List<ImageObject> meant = color.isPresent() ? outliner.mending.toRecolor(all) : Collections.emptyList();
            if (meant.isEmpty()) {
                // The sliders are now for the objects that are to come.
                outliner.mending.choose(Collections.emptySet());
                return;
            }
            outliner.gesture(
                    WindowChoices.edit(Outliner.numbers(meant), EditAction.NOTHING.giving(null, color.getAsInt())));
            FalseColors kept = FalseColors.of(outliner.image);
            String before = FalseColors.groupOf(meant.get(0));
            String now = FalseColors.groupOf(meant.get(0).colored(color.getAsInt()));
            if (kept.has(before) && !kept.has(now)) restyle(outliner, now, old -> kept.get(before), true);
        });
    }

    /** @param settled whether the recorder should hear of it */
    private static void restyle(Outliner outliner, String group, UnaryOperator<Style> change, boolean settled) {
        FalseColors kept = FalseColors.of(outliner.image);
        String text = kept.with(group, change.apply(kept.get(group))).text();
        outliner.image.setProp(FalseColors.KEY, text);
        outliner.image.changes = true;
        String arguments = OptionText.quoted(FalseColors.KEY) + ", " + OptionText.quoted(text);
        if (settled) Runner.recordLine("Property.set(" + arguments + ");", "imp.setProp(" + arguments + ");");
    }

    @Override
    void show(ObjectsSnapshot snapshot) {
        ImageObject chosen = snapshot.chosen.isEmpty() ? null : snapshot.chosen.get(0);
        String className = chosen != null ? chosen.category.name : WindowChoices.className;
        OptionalInt color = chosen != null
                ? chosen.color == Colors.ofNumber(chosen.number) ? OptionalInt.empty() : OptionalInt.of(chosen.color)
                : className.isEmpty() ? WindowChoices.pen : OptionalInt.of(snapshot.layer.colorOfClass(className));
        group = FalseColors.groupOf(className, color.isPresent() ? Integer.valueOf(color.getAsInt()) : null);
        colors.show(color);
        alike.setVisible(chosen != null && color.isPresent() && className.isEmpty());
        whose.setText(
                !className.isEmpty()
                        ? "For the class \"" + className + "\":"
                        : color.isPresent() ? "For the objects of this colour:" : "Each object gets its own colour.");
        try {
            FalseColors kept = FalseColors.of(snapshot.image);
            strength.set(kept.get(group).strength);
            softness.set((int) Math.round(2 * kept.get(group).softness));
            Style rest = kept.get(FalseColors.GROUND);
            ground.show(rest.color == null ? OptionalInt.empty() : OptionalInt.of(rest.color));
            groundStrength.set(rest.strength);
        } catch (FillException damaged) {
            FillWindow.say(String.valueOf(damaged.getMessage()));
        }
    }
}
