// Flood Fill: the connected pixels that are like the seed.
run("Nuclei Sample");

// A range of values takes the nucleus. A colour on a grey image gives an RGB copy, so the measurements stay.
run("Flood Fill...", "x=90 y=165 lower=1200 holes color=orange");

// On the copy, everything within 40 levels of the corner's grey.
run("Flood Fill...", "x=5 y=5 tolerance=40 color=#102050");
