// Matte Fill: blends a source in, by the weights of one hill in a third image.
run("Nuclei Sample");
weights = getTitle();
run("Palette Sample");
source = getTitle();
run("SEM Sample");

// normalize makes the hill's foot transparent and its summit opaque.
run("Matte Fill...", "x=90 y=165 source=&source weight=&weights smooth=3 slack=100 climb floor=10% normalize");
