#!/bin/sh
# Double-click this to start SRAP from its source on macOS. It works on Linux too.
exec python3 "$(dirname "$0")/start.py" "$@"
