// Makes a red and green chart readable to colour-blind readers, and in print: new colours, and hatching.
run("Figure Sample");
red = "36 180; 102 180";
green = "69 180; 135 180";
run("Soft Fill...", "seeds=&red color=#e69f00");
run("Soft Fill...", "seeds=&green color=#0072b2");
run("Flood Fill...", "seeds=&green pattern=diagonal spacing=8 width=2 color=white");

// The figure now says what was done to it, and a saved TIFF keeps that.
print(Property.get("fill.history"));
