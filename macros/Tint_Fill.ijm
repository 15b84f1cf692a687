// Tint Fill: a new tint that keeps the shading. It runs downhill, so click the brightest spot.
run("Figure Sample");
run("Tint Fill...", "x=230 y=48 color=#ff8000");
