"""The libraries and fonts that Qt needs from a Linux system: found, installed where possible, otherwise named."""

from __future__ import annotations

import ctypes
import importlib.util
import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

INSTALLERS = {
    "apt-get": ["apt-get", "install", "-y", "--no-install-recommends"],
    "dnf": ["dnf", "install", "-y"],
    "pacman": ["pacman", "-S", "--needed", "--noconfirm"],
}
FONT, HANGUL_FONT = "a font", "a font with Hangul"
# What is needed, and its package for each of the installers.
FOR_DRAWING = {
    "libEGL.so.1": ("libegl1", "libglvnd-egl", "libglvnd"),
    "libGL.so.1": ("libgl1", "libglvnd-glx", "libglvnd"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon", "libxkbcommon"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig", "fontconfig"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2", "glib2"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus-libs", "dbus"),
    FONT: ("fonts-dejavu-core", "dejavu-sans-fonts", "ttf-dejavu"),
    HANGUL_FONT: ("fonts-nanum", "google-noto-sans-cjk-fonts", "noto-fonts-cjk"),
}
FOR_A_WINDOW = {
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11", "libxkbcommon-x11"),
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm", "xcb-util-wm"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image", "xcb-util-image"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms", "xcb-util-keysyms"),
    "libxcb-randr.so.0": ("libxcb-randr0", "libxcb", "libxcb"),
    "libxcb-render-util.so.0": ("libxcb-render-util0", "xcb-util-renderutil", "xcb-util-renderutil"),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb", "libxcb"),
    "libxcb-xkb.so.1": ("libxcb-xkb1", "libxcb", "libxcb"),
}
_FONT_FOLDERS = ("/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts")
_HANGUL_FONT_NAMES = ("nanum", "cjk", "sourcehan", "malgun", "undotum", "baekmuk")


def provide(*, on_screen: bool) -> bool:
    """Whether Qt can draw now. It can without Hangul, so that font alone is never worth a password."""
    if not sys.platform.startswith("linux"):
        return True
    needs = {**FOR_DRAWING, **(FOR_A_WINDOW if on_screen else {})}
    missing = [need for need in needs if not is_present(need)]
    if missing:
        installer = find_installer()
        if installer is None:
            _say(f"Qt needs {', '.join(missing)}. Install with this system's package manager.")
        else:
            packages = sorted({needs[need][list(INSTALLERS).index(installer)] for need in missing})
            install(installer, packages, ", ".join(missing), may_ask=missing != [HANGUL_FONT])
    return all(is_present(need) for need in missing if need != HANGUL_FONT)


def provide_venv() -> bool:
    """Debian ships Python without the part that puts pip into an environment."""
    if importlib.util.find_spec("ensurepip") or find_installer() != "apt-get":
        return True
    package = f"python{sys.version_info[0]}.{sys.version_info[1]}-venv"
    return install("apt-get", [package], "Python's venv module", may_ask=True)


def find_installer() -> str | None:
    return next((name for name in INSTALLERS if shutil.which(name)), None)


def is_present(need: str) -> bool:
    if need in (FONT, HANGUL_FONT):
        return _has_font(hangul=need == HANGUL_FONT)
    try:
        ctypes.CDLL(need)
    except OSError:
        return False
    return True


def _has_font(*, hangul: bool) -> bool:
    if shutil.which("fc-list"):
        return bool(subprocess.run(["fc-list", ":lang=ko" if hangul else ":"], capture_output=True).stdout.strip())
    names = (path.name.lower() for folder in _FONT_FOLDERS for path in Path(folder).expanduser().rglob("*.[ot]t[fc]"))
    return any(not hangul or any(word in name for word in _HANGUL_FONT_NAMES) for name in names)


def install(installer: str, packages: list[str], what: str, *, may_ask: bool) -> bool:
    commands = [["apt-get", "update"]] * (installer == "apt-get") + [INSTALLERS[installer] + packages]
    is_root = os.geteuid() == 0
    by_hand = " && ".join(shlex.join(["sudo"] * (not is_root) + command) for command in commands)
    _say(f"Missing from this system: {what}.")
    if is_root or shutil.which("sudo"):
        prefix = [] if is_root else ["sudo"] if may_ask and sys.stdin and sys.stdin.isatty() else ["sudo", "-n"]
        _say(f"Trying: {by_hand}")
        environment = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        # A failed update, say of one stale source, need not stop the install.
        codes = [subprocess.call(prefix + command, stdout=subprocess.DEVNULL, env=environment) for command in commands]
        if codes[-1] == 0:
            return True
    _say(f"To install, run:\n\n  {by_hand}\n")
    return False


def _say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)
