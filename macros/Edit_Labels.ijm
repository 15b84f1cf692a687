// Mends a label image. spare keeps every edit off the other labels.
run("Nuclei Sample");
run("Object Fill...", "seeds=[60 60; 150 52; 250 70; 90 165; 190 150; 233 174] output=labels");

// Delete label 1, in all its pieces.
run("Flood Fill...", "x=60 y=60 everywhere value=0");

// Merge label 6 into label 5.
run("Flood Fill...", "x=233 y=174 everywhere value=5");

// Close the small holes of label 4, and grow it up to its neighbours.
run("Flood Fill...", "x=90 y=165 everywhere holes maxhole=50 grow=6 spare");

// Paint more onto label 2.
run("Shape Fill...", "path=[150 52 250 70] brush=9 spare value=2");

// Clear every label that touches the image's edge.
run("Flood Fill...", "border lower=1 spare value=0");
run("Fire");
