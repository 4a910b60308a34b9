"""The list of packages. setuptools cannot find those whose folder has another name than they do."""

from setuptools import find_packages, setup

FOLDERS = {
    "netdesign": "netdesign",
    "netdesign_desktop": "desktop",
    "netdesign_manual": "docs",
    "netdesign_resources": "resources",
}

setup(
    packages=[*FOLDERS, *(f"{top}.{name}" for top, folder in FOLDERS.items() for name in find_packages(folder))],
    package_dir=FOLDERS,
)
