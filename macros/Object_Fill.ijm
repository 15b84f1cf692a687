// Object Fill: click three examples, and it finds the rest. No pixel changes: the objects lie in the overlay.
run("Crowded Nuclei Sample");
run("Object Fill...", "seeds=[340 140; 368 146; 424 158] similar");
print(Property.get("fill.objects") + " nuclei");

// One Results row for each, and a picture for the talk.
run("Convert Objects...", "output=none measure");
run("False-Colour Objects...", "feather=1");
