// Tint, Soft, Hill and Matte Fill on the samples: before in the upper row, and after in the lower.
// The argument is the picture to write.
setBatchMode(true);
newImage("Four fills", "RGB white", 4 * 246 - 6, 436, 1);
sheet = getImageID();

run("Tissue Sample");
place(0, 0, 150, 40, "Tint: one stain");
run("Tint Fill...", "x=270 y=124 color=#009e73 everywhere auto");
place(0, 1, 150, 40, "");

run("Two Dyes Sample");
place(1, 0, 60, 60, "Soft: one dye");
run("Soft Fill...", "x=158 y=90 color=magenta everywhere");
place(1, 1, 60, 60, "");

run("Crowded Nuclei Sample");
place(2, 0, 0, 0, "Hill: single objects");
run("Hill Fill...", "seeds=[76 57; 165 127; 172 93] auto output=image paint=wash color=#e69f00");
run("Hill Fill...", "seeds=[135 35; 139 112; 40 65] auto output=image paint=wash color=#56b4e9");
place(2, 1, 0, 0, "");

run("Two Dyes Sample");
source = getTitle();
run("Crowded Nuclei Sample");
place(3, 0, 170, 200, "Matte: into another image");
run("Matte Fill...", "source=&source x=396 y=109 at=[-106 211]");
run("Matte Fill...", "source=&source x=85 y=253 at=[140 100]");
place(3, 1, 170, 200, "");

selectImage(sheet);
if (getArgument() != "") saveAs("Jpeg", getArgument());
setBatchMode(false);

// Copies a part of the current image, as displayed, to the sheet.
function place(column, row, x, y, caption) {
    current = getImageID();
    makeRectangle(x, y, 240, 200);
    run("Duplicate...", "title=part");
    run("RGB Color");
    Image.copy;
    close();
    selectImage(sheet);
    Image.paste(246 * column, 30 + 206 * row);
    if (caption != "" && call("regionfill.ui.samples.Samples.hasFonts") == "true") {
        setColor("black");
        setFont("SansSerif", 16, "antialiased");
        drawString(caption, 246 * column, 24);
    }
    selectImage(current);
    run("Select None");
}
