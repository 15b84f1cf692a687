// Shape Fill: polygons, ellipses and selections, with exact anti-aliasing.
run("SEM Sample");
star = "80 30 115 135 25 70 135 70 45 135";
run("Shape Fill...", "polygon=&star antialias color=yellow");
run("Shape Fill...", "polygon=[230 30 265 135 175 70 285 70 195 135] rule=nonzero antialias color=cyan");

// With neither polygon= nor ellipse=, it fills the selection.
makeOval(100, 160, 120, 60);
run("Shape Fill...", "color=red feather=8 opacity=70");
run("Select None");
