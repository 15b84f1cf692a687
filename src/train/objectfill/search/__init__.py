"""The network that finds every object of a kind in one pass over the picture."""
