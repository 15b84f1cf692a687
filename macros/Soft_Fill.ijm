// Soft Fill: recolours a region with its anti-aliased edge, and leaves no fringe.
run("Figure Sample");

// This disc lies across three backgrounds. They are found by themselves.
run("Soft Fill...", "x=245 y=178 color=#1e6ef0");

// Backgrounds can also be named.
run("Soft Fill...", "x=102 y=150 color=#9467bd background=[black]");
