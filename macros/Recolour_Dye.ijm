// Tint Fill on fluorescence. One click finds the dyes, and changes only the one that is clicked.
run("Two Dyes Sample");

// All the red becomes magenta, for readers who cannot tell red from green.
run("Tint Fill...", "x=158 y=90 color=magenta everywhere auto");
print("The dyes were " + Property.get("fill.settings"));

// One nucleus. The membrane that crosses it stays as it is.
run("Tint Fill...", "x=171 y=172 color=yellow auto");
