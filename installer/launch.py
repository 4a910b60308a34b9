"""Where both programs of a bundle start. The name that it is called by picks one."""

import multiprocessing
import os
import sys
from pathlib import Path

import compiled_code

if __name__ == "__main__":
    compiled_code.configure()
    from netdesign.files import home

    # PyInstaller names a temporary folder, in which matplotlib would list the system's fonts at every start.
    os.environ["MPLCONFIGDIR"] = str(home() / "matplotlib")
    multiprocessing.freeze_support()
    if Path(sys.argv[0]).stem.lower().endswith("-gui"):
        from netdesign_desktop.app import main
    else:
        from netdesign.cli.main import main
    main()
