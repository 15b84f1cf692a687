// Tint Fill on a stained section. It needs no stain vectors.
run("Tissue Sample");

// All the eosin, and then one nucleus.
run("Tint Fill...", "x=70 y=115 color=#e0b060 everywhere auto");
run("Tint Fill...", "x=130 y=130 color=#20a040 auto");
