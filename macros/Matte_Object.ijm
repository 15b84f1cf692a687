// Matte Fill, a cut-out: one click takes an object with its soft edge, and leaves its old ground behind.
run("SEM Sample");
source = getTitle();
run("Tissue Sample");

// at is where the source's top left corner lands.
run("Matte Fill...", "source=&source x=90 y=165 at=[70 -45]");
run("Matte Fill...", "source=&source x=250 y=70 at=[10 -70] zoom=0.6 angle=45");
