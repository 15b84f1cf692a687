// Hill Fill: one click, one object. auto chooses the settings and logs them.
run("Nuclei Sample");

// The default output is a selection.
run("Hill Fill...", "x=60 y=60 auto");
print("The first nucleus has " + Property.get("fill.pixels") + " pixels.");
run("Select None");

// Two nuclei that touch are told apart. A colour gives an RGB copy; output=overlay would change no pixel.
run("Hill Fill...", "seeds=[60 60; 190 150] auto output=image paint=tint color=cyan");
run("Hill Fill...", "x=233 y=174 auto output=image paint=tint color=magenta");
