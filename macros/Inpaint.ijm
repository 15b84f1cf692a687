// Inpaint: removes a scale bar, a scratch and a speck. The new pixels are not data, and the image keeps a record of them.
run("Tissue Sample");
run("Shape Fill...", "polygon=[20 215 100 215 100 220 20 220] color=black");
run("Shape Fill...", "path=[10 30 150 110 300 130] brush=3 color=white");
run("Shape Fill...", "ellipse=[240 60 9] color=#303020");

// The first call makes a copy, and the others go on in that.
run("Inpaint...", "x=60 y=217 grain");
run("Inpaint...", "path=[10 30 150 110 300 130] brush=6 grain output=image");
makeOval(228, 48, 24, 24);
run("Inpaint...", "grain output=image");
run("Select None");
