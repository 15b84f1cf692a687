// Finds, measures and saves the objects that are like your examples, in every image of a folder.
// First click a few objects in one image of the folder, and save that image as a TIFF.
// Then run this with that image in front, or with its path as the argument. With neither, it makes a folder of samples.
likeness = 50;
// The channel to search and measure. With 0, it is the one that the examples were picked in.
channel = 0;


setBatchMode(true);
if (getArgument() != "") {
    fault = call("regionfill.ui.Batch.open", getArgument());
    if (fault != "") exit("The argument must be the image that holds the examples. " + getArgument() + ": " + fault);
} else if (nImages == 0) {
    makeSamples();
}
folder = getDirectory("image");
if (folder == "") exit("Save " + getTitle() + " in the folder first.");
options = "input=&folder like=" + getImageID() + " likeness=" + likeness;
if (channel > 0) options = options + " channel=" + channel;
run("Process Folder...", options);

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
