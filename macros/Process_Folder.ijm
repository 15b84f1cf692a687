// Does a job on one image, saves it as a recipe, and runs that on a folder with two conditions.
folder = getDirectory("temp") + "region-fill-example-" + floor(random * 1e9) + "/";
File.makeDirectory(folder);
run("Cells Sample");
saveAs("Tiff", folder + "control_1.tif");
run("Multiply...", "value=0.7 stack");
saveAs("Tiff", folder + "treated_1.tif");

open(folder + "control_1.tif");
run("Object Fill...", "seeds=[120 40; 200 40; 280 40] similar channel=2 layer=nuclei");
run("Measure Objects...", "layer=nuclei channel=3");
run("Save Recipe...", "file=[" + folder + "nuclei.recipe]");
run("Process Folder...", "input=[" + folder + "] recipe=[" + folder + "nuclei.recipe] condition=([a-z]+)_");
