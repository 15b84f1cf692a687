// Any paint goes on any region: hatching, texture, a stencil or wallpaper.
newImage("wallpaper", "RGB white", 10, 10, 1);
run("Shape Fill...", "ellipse=[5 5 3.5] color=blue");
run("Figure Sample");
run("Flood Fill...", "x=36 y=180 pattern=crosshatch spacing=6 color=white");
run("Flood Fill...", "x=69 y=180 pattern=random density=30% color=black");
run("Flood Fill...", "x=102 y=180 stencil=ff808080ff080808 color=white anchor=region");
run("Flood Fill...", "x=135 y=180 tile=wallpaper transparent=white anchor=region");
run("Flood Fill...", "x=245 y=178 pattern=antidiagonal width=3 color=black opacity=50");
