// False-colours an SEM image. paint=tint keeps the shading and texture; the grey original is left alone.
run("SEM Sample");
xs = newArray(60, 150, 250, 90, 190, 233);
ys = newArray(60, 52, 70, 165, 150, 174);
colors = newArray("#ffb030", "#ff7060", "#90e050", "#ffe060", "#d090ff", "#50d8d0");

// The first fill makes an RGB copy. A tint keeps each pixel's brightness, so the later ones see the same terrain.
run("Flood Fill...", "x=5 y=5 upper=90 paint=tint color=#5078ff");
for (i = 0; i < xs.length; i++) {
    run("Hill Fill...", "x=" + xs[i] + " y=" + ys[i] + " auto outline output=image paint=tint feather=1 color=" + colors[i]);
}
