// Picks the object at the centre of every TIFF in a folder, saves its mask, and measures it.
// The argument is the folder. With none, the macro makes one from the samples.
setBatchMode(true);
folder = getArgument();
if (folder == "") {
    folder = getDirectory("temp") + "region-fill-example-" + floor(random * 1e9);
    File.makeDirectory(folder);
    for (i = 1; i <= 3; i++) {
        run("Nuclei Sample");
        makeRectangle(30 + i, 105, 120, 120);
        run("Crop");
        saveAs("Tiff", folder + "/nucleus" + i + ".tif");
        close();
    }
}
results = folder + "/masks/";
File.makeDirectory(results);

files = getFileList(folder);
Array.sort(files);
for (i = 0; i < files.length; i++) {
    if (!matches(toLowerCase(files[i]), ".*\\.tiff?")) continue;
    open(folder + "/" + files[i]);
    original = getImageID();
    run("Select None");
    x = getWidth() / 2;
    y = getHeight() / 2;
    run("Hill Fill...", "x=&x y=&y auto measure output=mask");
    saveAs("Tiff", results + files[i]);
    close();
    selectImage(original);
    close();
}
if (nResults == 0) exit("There is no TIFF in " + folder);
saveAs("Results", results + "measurements.csv");
print("The masks and measurements are in " + results);
