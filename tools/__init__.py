"""Scripts that build the atlas, the examples, the translations and the manual. They are not installed."""
