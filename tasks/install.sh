#!/bin/sh
# Links the launchers into the folder that `deno install --global` uses. Its own scripts would
# start from the sources, and without hgref's flags for V8.
set -e
root=$(cd "$(dirname "$0")/.." && pwd)
sh "$root/bin/build.sh"
folder=${DENO_INSTALL_ROOT:-$HOME/.deno}
folder=${folder%/}
folder=${folder%/bin}/bin
mkdir -p "$folder"
ln -sf "$root/bin/hgconform" "$root/bin/hgref" "$folder"
echo "Installed hgconform and hgref in $folder"
case :$PATH: in *:"$folder":*) ;; *) echo "Add that folder to your PATH." ;; esac
