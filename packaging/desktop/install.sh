#!/bin/sh
# Adds Linkwright and its file type to this user's desktop, or with --remove takes them away.
#   install.sh [PROGRAM]    the default is the bundle's program, else the checkout's, else the one on the PATH
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
entry=$data/applications/linkwright.desktop
type=$data/mime/packages/linkwright.xml
icon=$data/icons/hicolor/scalable/apps/linkwright.svg

first_file() {
    for path in "$@"; do
        if [ -f "$path" ]; then
            printf '%s/%s\n' "$(cd "$(dirname "$path")" && pwd)" "$(basename "$path")"
            return
        fi
    done
    echo "Error: $1 was not found; give the path of the linkwright program" >&2
    exit 1
}

if [ "${1:-}" = --remove ]; then
    rm -f "$entry" "$type" "$icon"
else
    [ $# -gt 0 ] || set -- "$here/../linkwright" "$here/../../.venv/bin/linkwright" "$(command -v linkwright || :)"
    program=$(first_file "$@")
    drawing=$(first_file "$here/linkwright.svg" "$here/../../resources/icons/linkwright.svg")
    mkdir -p "$(dirname "$entry")" "$(dirname "$type")" "$(dirname "$icon")"
    quoted=$(printf '%s' "$program" | sed 's/["`$\\]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
    { grep -v '^Exec=' "$here/linkwright.desktop" && printf 'Exec="%s" %%f\n' "$quoted"; } >"$entry"
    cp "$here/linkwright.xml" "$type"
    cp "$drawing" "$icon"
    echo "Linkwright is in the applications menu, and opens .linkwright files."
fi
if command -v update-mime-database >/dev/null && [ -d "$data/mime" ]; then
    XDG_DATA_HOME=$data update-mime-database "$data/mime"
fi
if command -v update-desktop-database >/dev/null; then
    update-desktop-database -q "$data/applications" || :
fi
