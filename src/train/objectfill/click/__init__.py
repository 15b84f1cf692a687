"""The network that outlines what is clicked."""
