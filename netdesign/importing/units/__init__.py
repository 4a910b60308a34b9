"""The units that headings, titles and sheets' names state, and their conversion to the project's."""
