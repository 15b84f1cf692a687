// Matte Fill, a patch: a burnt spot is mended from a darker exposure, with no seam.
run("SEM Sample");
run("Multiply...", "value=0.5");
rename("short exposure");
run("SEM Sample");
run("Shape Fill...", "ellipse=[118 150 22] feather=3 value=255");

// The selection says where the patch goes.
makeOval(88, 120, 60, 60);
run("Matte Fill...", "source=[short exposure] whole blend=seamless");
