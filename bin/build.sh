#!/bin/sh
# Bundles the sources into dist/. Deno does not run TypeScript from under node_modules, so an
# installed package needs this; a checkout only starts faster with it.
set -e
cd "$(dirname "$0")/.."
root=$PWD
. bin/launch.sh
prepare_checkout
find_deno
rm -rf dist
mkdir dist
# Dated before the sources are read, so that an edit during the build makes the bundle stale.
: > dist/building
bundle() { "$deno" bundle --quiet --no-lock "$@"; }
# Each bundle stands as deep as the source that locates the project's folder from its own place.
bundle --code-splitting --outdir dist cli/main.ts mod.ts
bundle -o dist/lazy_require.js cli/lazy_require.ts
for chunk in $(grep -l '^import { createRequire .* from "node:module";$' dist/chunk-*.js); do
  sed '/^import { createRequire /s|"node:module"|"./lazy_require.js"|' "$chunk" > dist/edited
  mv dist/edited "$chunk"
done
# Not minified: the minifier inlines a `using` name that is read once, and its disposal is lost.
bundle -o dist/reference/hgref.js runners/reference/main.ts
bundle -o dist/reference/worker.js runners/reference/resident/worker.ts
mv dist/building dist/built
