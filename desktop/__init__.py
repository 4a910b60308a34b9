"""The netdesign window."""
