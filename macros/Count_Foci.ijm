// Counts the foci in each nucleus. A nucleus that has none gets a row with an Inner count of 0.
run("Cells Sample");
run("Object Fill...", "seeds=[120 40; 200 40; 280 40] similar channel=2 layer=nuclei");
run("Object Fill...", "seeds=[50 40; 290 40; 370 40] similar within=nuclei channel=4 layer=foci");
run("Measure Objects...", "layer=nuclei inner=foci channel=4");
