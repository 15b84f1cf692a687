// The ratio of nucleus to cytoplasm in each cell. The channels are membranes, nuclei, a protein and foci.
run("Cells Sample");
run("Object Fill...", "seeds=[120 40; 200 40; 280 40] similar channel=2 layer=nuclei");
run("Object Fill...", "around=nuclei channel=1 layer=cells");
run("Edit Objects...", "layer=cells border delete");
run("Measure Objects...", "layer=cells inner=nuclei channel=3");
