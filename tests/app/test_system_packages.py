import sys

import pytest

import system_packages

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux needs system packages")


@pytest.fixture
def machine(monkeypatch):
    """A Debian that lacks some things. It records commands, and runs none."""

    def make(lacking, *, root, programs=("apt-get",)):
        ran = []

        def call(command, **_):
            ran.append(" ".join(command))
            if root and "install" in command:
                lacking.clear()
            return int(not root)

        monkeypatch.setattr(system_packages, "is_present", lambda need: need not in lacking)
        monkeypatch.setattr(system_packages.os, "geteuid", lambda: 0 if root else 1000)
        monkeypatch.setattr(system_packages.shutil, "which", lambda name: name in programs)
        monkeypatch.setattr(system_packages.subprocess, "call", call)
        return ran

    return make


def test_root_installs_just_what_is_missing(machine):
    ran = machine({"libEGL.so.1", "libxcb-cursor.so.0"}, root=True)
    assert system_packages.provide(on_screen=False)
    assert ran == ["apt-get update", "apt-get install -y --no-install-recommends libegl1"]


def test_others_get_the_exact_command(machine, capsys):
    ran = machine({"libxcb-cursor.so.0"}, root=False, programs=("dnf",))
    assert not system_packages.provide(on_screen=True)
    assert (ran, "  sudo dnf install -y xcb-util-cursor\n" in capsys.readouterr().err) == ([], True)


def test_a_missing_hangul_font_neither_blocks_nor_asks_for_a_password(machine, capsys):
    ran = machine({system_packages.HANGUL_FONT}, root=False, programs=("apt-get", "sudo"))
    assert system_packages.provide(on_screen=True)
    assert all(command.startswith("sudo -n ") for command in ran)
    assert "fonts-nanum" in capsys.readouterr().err
