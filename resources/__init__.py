"""Data that ships with netdesign: the atlas, examples, fonts, icons and web assets."""
