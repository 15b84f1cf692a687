// Tint Fill on a drawing: a new tint that keeps the shading. With auto, any click on the ball takes all of it.
run("Figure Sample");
run("Tint Fill...", "x=245 y=64 color=#ff8000 auto");
