# Sourced by the launchers, with $root set to the project's folder.

# Deno would else ask its makers' server for a newer release, in every run.
export DENO_NO_UPDATE_CHECK=1

# The pinned Deno, in a checkout or beside an installed package, and else the one on the PATH.
find_deno() {
  deno=${HGCONFORM_DENO:-}
  [ -n "$deno" ] && return
  for deno in "$root"/node_modules/@deno/*/deno "$root"/../@deno/*/deno \
    "$root"/node_modules/.deno/@deno+*/node_modules/@deno/*/deno; do
    [ -x "$deno" ] && return
  done
  deno=$(command -v deno) && return
  echo "hgconform: no Deno found; install it, or set HGCONFORM_DENO to its path" >&2
  return 1
}

# What a fresh clone needs once. An installed package has no deno.lock, and npm has done this.
prepare_checkout() {
  [ -e "$root/node_modules/commander" ] || [ ! -e "$root/deno.lock" ] && return
  echo "hgconform: installing dependencies into $root/node_modules" >&2
  if command -v npm > /dev/null; then
    (cd "$root" && npm ci --ignore-scripts --loglevel=error) >&2 < /dev/null || return
  elif command -v deno > /dev/null; then
    (cd "$root" && deno install --frozen --quiet) >&2 < /dev/null || return
  else
    echo "hgconform: needs npm or Deno 2 on the PATH" >&2
    return 1
  fi
  sh "$root/bin/build.sh" >&2 < /dev/null || echo "hgconform: running without a bundle" >&2
}

# A bundle starts faster, but in a checkout it counts only while no source is newer.
bundle_is_current() {
  [ -e "$root/dist/built" ] && [ -z "${HGCONFORM_FROM_SOURCE:-}" ] || return
  [ ! -e "$root/deno.lock" ] || [ -z "$(find "$root/cli" "$root/harness" "$root/reports" \
    "$root/runners" "$root/package.json" -newer "$root/dist/built" 2>&1)" ]
}

# launch SOURCE BUNDLE [ARG]...; the variable v8_flags may hold flags for V8.
v8_flags=
launch() {
  prepare_checkout && find_deno || exit 3
  if bundle_is_current; then
    entry=$root/dist/$2 config=--no-config
  else
    entry=$root/$1 config=--config=$root/deno.json
  fi
  shift 2
  exec "$deno" run --allow-all --quiet --no-lock "$config" ${v8_flags:+"--v8-flags=$v8_flags"} \
    "$entry" "$@"
}
