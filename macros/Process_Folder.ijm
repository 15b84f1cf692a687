// Finds, measures and saves the objects that are like your examples, in every image of a folder.
// First click a few objects in one image of the folder, and save that image as a TIFF.
// Then run this with that image in front, or with its path as the argument. With neither, it makes a folder of samples.
likeness = 50;
// The channel to search and measure. With 0, it is the one that the examples were picked in.
channel = 0;
var found;

setBatchMode(true);
if (getArgument() != "") {
    fault = call("regionfill.ui.Batch.open", getArgument());
    if (fault != "") exit("The argument must be the image that holds the examples. " + getArgument() + ": " + fault);
} else if (nImages == 0) {
    makeSamples();
}
layers = split(call("regionfill.ui.Batch.layers"), "\n");
if (layers.length == 0) exit(getTitle() + " has no objects: click a few with the Fill Tool, and save it as a TIFF.");
folder = getDirectory("image");
if (folder == "") exit("Save " + getTitle() + " in the folder first.");
examples = getImageID();
examplesPath = folder + getInfo("image.filename");
if (layers.length > 1) exit(getTitle() + " has several layers, and this macro searches for one: " + String.join(layers) + ".");
layer = layers[0];
search = "similar like=" + examples + " layer=[" + layer + "] likeness=" + likeness;
if (channel == 0) {
    // A question mark says that the examples do not know their channel themselves.
    picked = call("regionfill.ui.Batch.channel", layer);
    channel = parseInt(replace(picked, "\\?", ""));
    if (startsWith(picked, "?")) search = search + " channel=" + channel;
} else {
    search = search + " channel=" + channel;
}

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
    run("Select None");
    // The examples' image may have corrections that are not saved yet.
    if (folder + name == examplesPath) {
        selectImage(examples);
        Overlay.copy;
        selectImage(original);
        Overlay.remove;
        Overlay.paste;
    }
    // An image that has objects keeps exactly those.
    fault = "";
    own = " layer=[" + layer + "]";
    if (call("regionfill.ui.Batch.layers") == "") {
        fault = call("regionfill.ui.Batch.run", "Object Fill...", search);
    }
    found = 0;
    if (fault == "" && call("regionfill.ui.Batch.layers") != "") {
        fault = call("regionfill.ui.Batch.run", "Convert Objects...", "output=none frame=1" + own);
        if (fault == "") found = parseInt(call("regionfill.ui.Batch.count", layer));
    }
    if (found > 0) {
        zip = results + name + "-RoiSet.zip";
        run("Save Objects...", "file=&zip");
        getDimensions(width, height, channels, slices, frames);
        if (bitDepth() != 24) own = own + " channel=" + minOf(channel, channels);
        if (frames > 1) own = own + " stack";
        run("Convert Objects...", "output=labels measure" + own);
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
