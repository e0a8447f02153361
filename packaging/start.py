"""Set SRAP up in .venv beside this folder, and start it.

python3 packaging/start.py             open the window
python3 packaging/start.py ARGUMENTS   run "srap ARGUMENTS"
python3 packaging/start.py test        run ruff, mypy, the import rules and the tests
python3 packaging/start.py bench       run the benchmarks
python3 packaging/start.py build       build the self-contained program, into dist
"""

from __future__ import annotations

import hashlib
import os
import shlex
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import system_packages

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
CONSTRAINTS = ROOT / "packaging" / "constraints.txt"
STAMP = ENVIRONMENT / "srap-installed.txt"
SCRIPTS = {"build": "packaging/build.py", "bench": "tests/benchmarks/all.py"}
CHECKS = (
    ["-m", "ruff", "check"],
    ["-m", "ruff", "format", "--check"],
    ["-m", "mypy"],
    ["-c", "from importlinter.cli import lint_imports_command; lint_imports_command()", "--no-logo"],
    ["-m", "pytest", "-q", "--numprocesses=auto", "--maxprocesses=4", "--dist=loadfile"],
)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):
        sys.exit(f"SRAP needs Python 3.11 or later, and this is {sys.version.split()[0]}. Install a newer one.")
    testing = arguments[:1] == ["test"]
    set_up(for_tests=testing or arguments[:1] in (["build"], ["bench"]))
    if script := SCRIPTS.get(arguments[0] if arguments else ""):
        if not system_packages.provide(on_screen=arguments[0] == "build"):
            return 1
        return subprocess.call([PYTHON, ROOT / script, *arguments[1:]])
    in_terminal = bool(arguments) and (arguments[0] in ("run", "check", "examples") or arguments[0].startswith("-"))
    draws = not in_terminal or any(word.startswith("--out") for word in arguments)
    on_screen = not testing and not in_terminal and bool(os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"))
    if draws and not system_packages.provide(on_screen=on_screen):
        return 1
    if testing:
        checks = [*CHECKS[:-1], CHECKS[-1] + arguments[1:]]
        return int(any([subprocess.call([PYTHON, *check], cwd=ROOT) for check in checks]))  # noqa: C419 - run them all

    command = [str(PYTHON), "-P", "-m", "srap_app", *arguments]
    os.environ["SRAP_COMMAND"] = shlex.join(["python3", sys.argv[0]])
    if os.name != "nt":
        os.execv(PYTHON, command)
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl-C is for SRAP to answer.
    return subprocess.call(command)


def set_up(*, for_tests: bool) -> None:
    """Does nothing if the environment was made for this folder and these requirements."""
    recipe = os.fsencode(ROOT) + (ROOT / "pyproject.toml").read_bytes() + CONSTRAINTS.read_bytes()
    fingerprint = hashlib.sha256(recipe).hexdigest()
    stamp = STAMP.read_text().split() if STAMP.exists() and PYTHON.exists() else []
    if stamp[:1] == [fingerprint] and ("dev" in stamp or not for_tests):
        return
    if not PYTHON.exists() or subprocess.call([PYTHON, "-m", "pip", "--version"], stdout=subprocess.DEVNULL):
        create_environment()
    say("Installing SRAP and its libraries. This takes a minute, once.")
    target = ".[dev]" if for_tests else "."
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    # Standard output may be a file that is waiting for JSON.
    if subprocess.call([*pip, "--constraint", str(CONSTRAINTS), "--editable", target], cwd=ROOT, stdout=sys.stderr):
        sys.exit("The libraries could not be installed; pip says why above. Check the network, and try again.")
    STAMP.write_text(f"{fingerprint} {'dev' * for_tests}\n")


def create_environment() -> None:
    say(f"Creating {ENVIRONMENT}")
    if (ENVIRONMENT / "pyvenv.cfg").exists():
        shutil.rmtree(ENVIRONMENT)
    if not system_packages.provide_venv() or subprocess.call(
        [sys.executable, "-m", "venv", ENVIRONMENT], stdout=sys.stderr
    ):
        sys.exit(f"{ENVIRONMENT} could not be created. Fix what is said above, and try again.")


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
