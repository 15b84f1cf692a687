// Matte Fill, an overlay: fluorescence of another size, turn and bit depth is laid on an electron micrograph.
run("Nuclei Sample");
run("Rotate 90 Degrees Right");
run("Bin...", "x=2 y=2 bin=Average");
run("Green");
// The source is taken as it is displayed, so make its ground black.
getMinAndMax(low, high);
setMinAndMax(low + 0.3 * (high - low), high);
gfp = getTitle();
run("SEM Sample");

// Each landmark is x and y in the source, and then in this image. For one structure, give its x= and y= in place of whole.
run("Matte Fill...", "source=&gfp weight=&gfp whole blend=colorize marks=[90 30 60 60; 85 125 250 70; 37.5 45 90 165]");
