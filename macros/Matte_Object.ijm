// Cuts one object out of a micrograph, with its soft edge, and lays it into another image of the same size.
run("Nuclei Sample");
source = getTitle();
run("Object Fill...", "x=90 y=165 output=weight");
weights = getTitle();
run("Palette Sample");
run("Matte Fill...", "source=&source weight=&weights whole lut=rgb");
