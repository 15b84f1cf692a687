// Finds, measures and saves the objects that are like your examples, in every image of a folder.
// First click a few objects in one image of the folder, and save that image as a TIFF.
// Then run this with that image in front, or with its path as the argument. With neither, it makes a folder of samples.
likeness = 50;
var found;

setBatchMode(true);
if (getArgument() != "") {
    fault = call("regionfill.ui.Batch.open", getArgument());
    if (fault != "") exit("The argument must be the image that holds the examples. " + getArgument() + ": " + fault);
} else if (nImages == 0) {
    makeSamples();
}
if (Overlay.size == 0) exit(getTitle() + " has no objects: click a few with the Fill Tool, and save it as a TIFF.");
folder = getDirectory("image");
if (folder == "") exit("Save " + getTitle() + " in the folder first.");
examples = getImageID();
Stack.getPosition(channel, slice, frame);
place = "";
if (bitDepth() != 24) place = " channel=" + channel;

results = folder + "objects" + File.separator;
File.makeDirectory(results);
if (!File.isDirectory(results)) exit("The folder " + results + " cannot be made.");
if (nResults > 0 && isOpen("Results")) IJ.renameResults("Earlier results");
run("Clear Results");

files = getFileList(folder);
files = Array.filter(files, "((?i)^[^.].*\\.(tiff?|png|jpe?g|gif|bmp)$)");
Array.sort(files);
failed = "";
for (i = 0; i < files.length; i++) {
    showProgress(i, files.length);
    fault = call("regionfill.ui.Batch.open", folder + files[i]);
    if (fault == "") fault = process(files[i]);
    if (fault == "") {
        print("" + (i + 1) + " of " + files.length + ": " + files[i] + ": " + found + " objects");
    } else {
        print("" + (i + 1) + " of " + files.length + ": " + files[i] + " FAILED: " + fault);
        failed = failed + " " + files[i];
    }
}
showProgress(1);
print("The labels, ROIs and measurements are in " + results);
if (failed != "") exit("These files failed:" + failed);

// Returns nothing, or what went wrong. All that is known so far is on disk when it returns.
function process(name) {
    original = getImageID();
    Overlay.remove;
    run("Select None");
    fault = call("regionfill.ui.Batch.run", "Object Fill...", "similar like=" + examples + " likeness=" + likeness + place);
    found = 0;
    if (fault == "") found = parseInt(Property.get("fill.objects"));
    if (found > 0) {
        zip = results + name + "-RoiSet.zip";
        run("Save Objects...", "file=&zip");
        run("Convert Objects...", "output=labels measure" + place);
        saveAs("Tiff", results + name + "-labels.tif");
        close();
        saveAs("Results", results + "measurements.csv");
    } else if (fault == "") {
        // What an earlier run found here would pass for today's result.
        deleted = File.delete(results + name + "-RoiSet.zip");
        deleted = File.delete(results + name + "-labels.tif");
        if (nResults == 0) deleted = File.delete(results + "measurements.csv");
    }
    selectImage(original);
    close();
    return fault;
}

function makeSamples() {
    samples = getDirectory("temp") + "region-fill-example-" + floor(random * 1e9) + File.separator;
    File.makeDirectory(samples);
    for (n = 1; n <= 2; n++) {
        run("Crowded Nuclei Sample");
        if (n == 1) run("Rotate 90 Degrees Right");
        if (n == 2) run("Object Fill...", "seeds=[340 140; 368 146; 424 158]");
        saveAs("Tiff", samples + "field" + n + ".tif");
        close();
    }
    open(samples + "field2.tif");
}
