// Runs the example macros, and lays each sample beside its result. The argument is the PNG to write.
names = newArray("Recolour_Dye", "Recolour_Stain", "Object_Fill", "Matte_Object", "Flood_Fill", "Boundary_Fill", "Tint_Fill", "Soft_Fill", "Hill_Fill", "Matte_Overlay",
    "Shape_Fill", "Patterns", "Close_Gaps", "Palette_Fill", "False_Colour_SEM", "Colour_Blind_Figure");
samples = newArray("Two Dyes", "Tissue", "Crowded Nuclei", "Tissue", "Nuclei", "Figure", "Figure", "Figure", "Nuclei", "SEM",
    "SEM", "Figure", "Membranes", "Palette", "SEM", "Figure");
folder = File.getDirectory(getInfo("macro.filepath"));

setBatchMode(true);
newImage("Region Fill demo", "RGB white", 2 * 674, 8 * 280 + 10, 1);
sheet = getImageID();
for (i = 0; i < names.length; i++) {
    left = 15 + 674 * (i % 2);
    top = 36 + 280 * floor(i / 2);
    run(samples[i] + " Sample");
    place(left, top);
    runMacro(folder + names[i] + ".ijm");
    place(left + 324, top);
    if (call("regionfill.ui.samples.Samples.hasFonts") == "true") {
        setColor("black");
        setFont("SansSerif", 16, "antialiased");
        drawString(replace(names[i], "_", " ") + ": before and after", left, top - 4);
    }
}
if (getArgument() != "") {
    saveAs("PNG", getArgument());
    print("Wrote " + getArgument());
}
setBatchMode(false);

// Copies the current image, as displayed, to the sheet.
function place(x, y) {
    run("Select None");
    run("RGB Color");
    makeRectangle(0, 0, 320, 240);
    Image.copy;
    close();
    selectImage(sheet);
    Image.paste(x, y);
}
