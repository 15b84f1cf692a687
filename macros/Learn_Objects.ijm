// Learns from a few nuclei, and finds the rest with the model. In your own image, outline a dozen and mend them first.
run("Crowded Nuclei Sample");
run("Object Fill...", "seeds=[340 140; 368 146; 424 158] similar");
run("Edit Objects...", "objects=[4 5 6 7 8 9 10 11 12] accept");
model = getDirectory("temp") + "region-fill-example.fill";
run("Learn Objects...", "file=&model");
run("Object Fill...", "similar replace model=&model");
run("Measure Objects...", "");
