"""Persian for what the engine and the window say in English, from Qt's translation file and without Qt."""
