// Boundary Fill: all that lies inside a wall, whatever its colours.
run("Figure Sample");

// The ball has many shades, and a black outline.
run("Boundary Fill...", "x=245 y=64 boundary=black tolerance=30 color=orange");
