// These membranes have breaks. gap= takes openings up to that width as closed, and still fills the corners.
run("Membranes Sample");
run("Boundary Fill...", "x=150 y=52 lower=100 gap=10 color=orange opacity=60");

// Refinements apply in this order: holes, grow, feather, opacity.
run("Boundary Fill...", "x=90 y=165 lower=100 gap=10 holes grow=-6 feather=4 color=cyan opacity=60");
