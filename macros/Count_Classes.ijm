// Counts brown and blue nuclei, from three examples of each.
run("Two Stains Sample");
run("Object Fill...", "seeds=[140 20; 260 20; 380 20] class=brown");
run("Object Fill...", "seeds=[60 20; 100 20; 180 20] class=blue");
run("Object Fill...", "similar");
run("Classify Objects...", "");
run("Measure Objects...", "summary");
