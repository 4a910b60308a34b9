"""What the menus and the toolbar offer, and the work that they do."""
