"""A neutral description of what to show, drawn by the window and by every export."""
