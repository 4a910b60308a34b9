"""Translation through gettext catalogues, with each language's digits, direction and calendar."""
