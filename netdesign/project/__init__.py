"""The tables' schema, the immutable Project, its checks and its file."""
