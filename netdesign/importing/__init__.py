"""Users' tables and map files in, a Project out."""
