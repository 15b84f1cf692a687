// Cuts one object out of a micrograph, with its soft edge, and lays it into another image.
run("Nuclei Sample");
source = getTitle();
run("Object Fill...", "x=90 y=165 output=weight");
weights = getTitle();
// Both images must be of one type.
selectImage(source);
run("8-bit");
run("SEM Sample");
run("Matte Fill...", "source=&source weight=&weights whole");
