# PyInstaller's recipe. bundle.py prepares build/stage, and then runs it.
import re
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_dynamic_libs, collect_submodules, copy_metadata

STAGE = Path(SPECPATH).parent / "build" / "stage"
sys.path.insert(0, str(STAGE))
from netdesign import __version__

UNUSED_MODULES = """
    dask distributed tornado psutil yaml hypothesis pytest _pytest mypy setuptools pip pyvrp tqdm
    tkinter readline IPython qtpy matplotlib.backends.backend_tkagg matplotlib.backends.backend_webagg
    PySide6.QtDBus PySide6.QtOpenGL PySide6.QtQml PySide6.QtQuick PySide6.QtTest PIL._avif PIL.AvifImagePlugin
    ortools.constraint_solver ortools.linear_solver pydantic.mypy fsspec
""".split()
LANGUAGES = "|".join(file.stem for file in (STAGE / "netdesign_resources" / "translations").glob("*.po"))
UNUSED_FILES = re.compile(
    rf"""/tests/ | /sample_data/ | \.pyi$ | /Qt/translations/(?!qtbase_({LANGUAGES}))
    | plugins/(egldeviceintegrations|generic|networkinformation|xcbglintegrations|wayland-graphics-integration)
    | plugins/platforms/libq(eglfs|linuxfb|minimal|vkkhrdisplay|vnc) | libqgtk3 | qtvirtualkeyboard | qpdf | opengl32sw
    | Qt6(Egl|Qml|Quick|Pdf|VirtualKeyboard)""",
    re.VERBOSE,
)
# Linux desktops often lack these, or have other versions. The rest must be the system's own, to suit its drivers.
CARRIED_LIBRARIES = re.compile(
    r"lib(xcb-(cursor|icccm|image|keysyms|render-util|shape|util|xkb)|xkbcommon|python|ssl|crypto|ffi|bz2|lzma|sqlite3"
    r"|uuid|expat|mpdec)\b|libpython|.*\.cpython-"
)


def is_wanted(name, source, kind):
    is_the_systems = sys.platform == "linux" and kind == "BINARY" and source.startswith(("/lib", "/usr/lib"))
    if is_the_systems and not CARRIED_LIBRARIES.match(Path(name).name):
        return False
    return not UNUSED_FILES.search(f"/{Path(name).as_posix()}")


def staged(folder):
    files = (file for file in (STAGE / folder).rglob("*") if file.is_file() and file.suffix not in (".py", ".pyc"))
    return [(str(file), str(file.parent.relative_to(STAGE))) for file in files]


analysis = Analysis(
    [str(STAGE / "launch.py")],
    pathex=[str(STAGE)],
    binaries=collect_dynamic_libs("ortools") if sys.platform == "win32" else [],
    datas=[
        *(file for folder in ("netdesign_resources", "netdesign_manual", "compiled") for file in staged(folder)),
        *collect_data_files("pyogrio"),
        *collect_data_files("qtawesome", includes=["fonts/materialdesignicons6-*"]),
        *copy_metadata("moocore"),
    ],
    # What compiled modules import, and what is imported by its name in a string.
    hiddenimports=[
        *"netdesign_resources _cffi_backend matplotlib.backends.backend_svg matplotlib.backends.backend_pdf".split(),
        *collect_submodules("pyogrio", lambda name: "tests" not in name),
        *collect_submodules("pymoo.functions"),
        *collect_submodules("ortools.math_opt", lambda name: name.endswith("_pb2")),
        *collect_submodules("ortools.util"),
        *collect_submodules("pybind11_abseil"),
    ],
    excludes=[*UNUSED_MODULES, "qtawesome"],
    hooksconfig={"matplotlib": {"backends": ["Agg", "QtAgg"]}},
)
binaries, datas = ([entry for entry in entries if is_wanted(*entry)] for entries in (analysis.binaries, analysis.datas))
archive = PYZ(analysis.pure)


def program(name, console):
    icon = {"win32": "netdesign.ico", "darwin": "netdesign.icns"}.get(sys.platform)
    options = [("X utf8", None, "OPTION")]  # Whatever the system's code page.
    return EXE(
        archive,
        analysis.scripts,
        options,
        exclude_binaries=True,
        name=name,
        console=console,
        icon=icon and str(STAGE / icon),
        upx=False,
    )


# On Linux the window's program is a link to the other.
programs = [program("netdesign", True), *([] if sys.platform == "linux" else [program("netdesign-gui", False)])]
folder = COLLECT(*programs, binaries, datas, name="netdesign", upx=False)
packed = [source for _, source, _ in (*analysis.pure, *binaries, *datas) if source]
(STAGE / "packed.txt").write_text("\n".join(packed), encoding="utf-8")

if sys.platform == "darwin":
    project_files = {"CFBundleTypeName": "netdesign project", "CFBundleTypeExtensions": ["ndp"]}
    BUNDLE(
        folder,
        name="netdesign.app",
        icon=str(STAGE / "netdesign.icns"),
        bundle_identifier="netdesign",
        version=__version__,
        info_plist={
            "CFBundleExecutable": "netdesign-gui",
            "CFBundleDocumentTypes": [project_files | {"CFBundleTypeRole": "Editor"}],
            "LSBackgroundOnly": False,
            "NSHighResolutionCapable": True,
        },
    )
