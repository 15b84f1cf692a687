// Measures a ring 1 micron wide round each nucleus. Rings do not overlap, nor enter a nucleus.
run("Crowded Nuclei Sample");
setVoxelSize(0.25, 0.25, 1, "micron");
run("Object Fill...", "seeds=[340 140; 368 146; 424 158] similar");

// Ring n belongs to nucleus n. In an image of several channels, add channel= or eachchannel.
run("Convert Objects...", "grow=1 scaled rim measure output=labels");
run("Fire");
