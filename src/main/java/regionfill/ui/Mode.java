package regionfill.ui;

import ij.ImagePlus;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import regionfill.command.ApplyRecipeCommand;
import regionfill.command.BoundaryFillCommand;
import regionfill.command.ClassifyObjectsCommand;
import regionfill.command.ConvertObjectsCommand;
import regionfill.command.ConvertToTintLutCommand;
import regionfill.command.EditObjectsCommand;
import regionfill.command.FalseColorCommand;
import regionfill.command.FloodFillCommand;
import regionfill.command.HillFillCommand;
import regionfill.command.InpaintCommand;
import regionfill.command.LabelsToObjectsCommand;
import regionfill.command.LearnObjectsCommand;
import regionfill.command.MatteFillCommand;
import regionfill.command.MeasureObjectsCommand;
import regionfill.command.MenuCommand;
import regionfill.command.ObjectFillCommand;
import regionfill.command.OpenObjectsCommand;
import regionfill.command.OpenResultsCommand;
import regionfill.command.ProcessFolderCommand;
import regionfill.command.RedoFillCommand;
import regionfill.command.SaveObjectsCommand;
import regionfill.command.SaveRecipeCommand;
import regionfill.command.ShapeFillCommand;
import regionfill.command.ShowInpaintedCommand;
import regionfill.command.SoftFillCommand;
import regionfill.command.TintFillCommand;
import regionfill.command.UndoFillCommand;
import regionfill.command.option.Option;
import regionfill.command.option.Options;

/** The menu's commands, by the names in plugins.config. */
public enum Mode {
    OBJECT(
            ObjectFillCommand.class,
            "",
            "Picks the object under a click, whatever it looks like, or all that are like it."),
    FLOOD(FloodFillCommand.class, "", "Fills the connected pixels that are like the seed."),
    BOUNDARY(
            BoundaryFillCommand.class,
            "boundary=black",
            "Fills up to a wall of one value or colour, whatever lies inside."),
    TINT(
            TintFillCommand.class,
            "auto",
            "Recolours what you click and keeps its shading: a nucleus, a stain, or a region of a drawing. Everywhere changes all of that dye."),
    SOFT(SoftFillCommand.class, "", "Recolours a region and its soft edge, as if it had been drawn in the new colour."),
    HILL(HillFillCommand.class, "auto", "Picks one bright or dark object: all that lies downhill from the seed."),
    MATTE(
            MatteFillCommand.class,
            "auto",
            "Lays another image into this one: an object that is cut out, an overlay, or a patch."),
    SHAPE(ShapeFillCommand.class, "", "Fills the area selection, a polygon or an ellipse."),
    INPAINT(
            InpaintCommand.class,
            "grain",
            "Fills the selection, a mask or every NaN from what surrounds it. These pixels are not data, and the image keeps a record of them."),
    SHOW_INPAINTED(ShowInpaintedCommand.class, "", "Marks the pixels that were made up, or hides the marks again."),
    FALSE_COLOR(
            FalseColorCommand.class,
            "paint=wash",
            "Gives each object its own colour, in a copy that keeps the shading. The paint wash goes by the Colour stage of the Fill Tool."),
    OBJECTS(ConvertObjectsCommand.class, "", "Turns the overlay's objects into labels, ROIs, paint or measurements."),
    LABELS(LabelsToObjectsCommand.class, "", "Makes objects of a label image, so that they can be corrected."),
    EDIT(
            EditObjectsCommand.class,
            "",
            "Choose objects by clicking them, or by class, edge or size. Then delete or merge them, or give them a class or a colour."),
    CLASSIFY(
            ClassifyObjectsCommand.class,
            "",
            "Give two or three objects each class with Edit Objects first. This gives all the others the likest class."),
    MEASURE(
            MeasureObjectsCommand.class,
            "",
            "Adds a row to Results for each object of a layer, in every slice and frame."),
    LEARN(
            LearnObjectsCommand.class,
            "",
            "Learns from the objects that you made or mended. Best, select an area in which every object is outlined."),
    FOLDER(
            ProcessFolderCommand.class,
            "",
            "Does a recipe to every image of a folder, and makes tables, plots and a page for checking them. Your corrections are kept."),
    RESULTS(
            OpenResultsCommand.class,
            "",
            "Brings back the list, recipe and models of a folder's results, with no new run."),
    SAVE_RECIPE(
            SaveRecipeCommand.class,
            "",
            "Writes the steps that you have done on this image as one file, for other images."),
    APPLY_RECIPE(ApplyRecipeCommand.class, "", "Does the steps of a saved recipe to this image."),
    OPEN(OpenObjectsCommand.class, "", "Reads a zip of ROIs, which take the place of the image's objects."),
    SAVE(SaveObjectsCommand.class, "", "Writes the objects as a zip that the ROI Manager opens."),
    CONVERT(
            ConvertToTintLutCommand.class,
            "",
            "Copies a grey image into Smith's packed layout, for Tint Fill with lut=packed."),
    UNDO(UndoFillCommand.class, "", "Takes back the image's last fill."),
    REDO(RedoFillCommand.class, "", "Repeats the fill that was last taken back.");

    public final Class<? extends MenuCommand> type;

    /** What a dialog shows until it has settings to remember. Macros never see these. */
    public final String firstSettings;

    public final String summary;

    Mode(Class<? extends MenuCommand> type, String firstSettings, String summary) {
        this.type = type;
        this.firstSettings = firstSettings;
        this.summary = summary;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Map<String, Option> options() {
        return Options.of(type).byKey();
    }

    public MenuCommand command(@Nullable ImagePlus image, Map<String, String> options) {
        MenuCommand command = Options.create(type);
        command.configure(image, options);
        return command;
    }

    public String title() {
        return Options.create(type).name().replace("...", "");
    }
}
