"""The methods published for these problems, as rivals to ours. docs/methods.md describes them."""
