#!/bin/sh
# Put this copy of SRAP into your menu and let it open its files. "install.sh --remove" undoes that.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
entry=$data/applications/srap.desktop
icon=$data/icons/hicolor/scalable/apps/srap.svg
types=$data/mime/packages/srap.xml

if [ "${1:-}" = --remove ]; then
  rm -f "$entry" "$icon" "$types"
  echo "SRAP is no longer in the menu. Delete $here to remove the program."
else
  mkdir -p "$(dirname "$entry")" "$(dirname "$icon")" "$(dirname "$types")"
  # The desktop entry's own quoting, so that the folder's name may hold any character.
  program=$(printf '%s' "$here/srap-gui" | sed 's/\\/\\\\\\\\/g; s/["`$]/\\\\&/g; s/%/%%/g')
  { grep -v '^Exec=' "$here/srap.desktop"; printf 'Exec="%s" %%f\n' "$program"; } >"$entry"
  cp "$here/srap.svg" "$icon"
  cp "$here/srap-mime.xml" "$types"
  echo "SRAP is in the menu. Run this again if you move $here."
fi
if command -v update-mime-database >/dev/null && [ -d "$data/mime" ]; then update-mime-database "$data/mime"; fi
if command -v update-desktop-database >/dev/null && [ -d "$data/applications" ]; then update-desktop-database "$data/applications"; fi
