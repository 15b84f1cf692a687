// Every point of a point selection is a seed: one Results row and one label for each.
run("Nuclei Sample");
setVoxelSize(0.2, 0.2, 1, "micron");
makeSelection("point", newArray(60, 150, 250, 90, 190, 233), newArray(60, 52, 70, 165, 150, 174));

// enclosed stops the macro if an object is cut by the image's edge.
run("Hill Fill...", "auto enclosed measure output=labels");
run("Fire");
