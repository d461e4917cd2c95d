# Sourced by the launchers, with $root set: finds Deno, and installs the dependencies on first use.

find_deno() {
  deno=${HGCONFORM_DENO:-}
  [ -n "$deno" ] && return
  # The pinned Deno: in a checkout, then beside an installed package.
  for deno in "$root"/node_modules/@deno/*/deno "$root"/node_modules/.deno/@deno+*/node_modules/@deno/*/deno \
    "$root"/../@deno/*/deno; do
    [ -x "$deno" ] && return
  done
  deno=$(command -v deno)
}

install_dependencies() {
  echo "hgconform: installing dependencies into $root/node_modules" >&2
  if command -v npm > /dev/null; then
    (cd "$root" && npm ci --ignore-scripts --loglevel=error) >&2 < /dev/null
  elif command -v deno > /dev/null; then
    (cd "$root" && deno install --frozen --quiet) >&2 < /dev/null
  else
    echo "hgconform: needs npm or Deno 2 on the PATH" >&2
    false
  fi
}

launch() {
  entry=$1
  shift
  [ -e "$root/node_modules/commander" ] || install_dependencies || exit 3
  find_deno || { echo "hgconform: no Deno found; set HGCONFORM_DENO to its path" >&2; exit 3; }
  exec "$deno" run --allow-all --quiet --no-lock --config "$root/deno.json" "$root/$entry" "$@"
}
