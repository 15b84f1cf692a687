// A fill on an 8-bit image with a colour LUT stays 8-bit: the new colours go into unused entries.
run("Palette Sample");
run("Soft Fill...", "x=160 y=70 color=#7030a0");
