# The CBOR request {name: go}, whole and in two pieces.
GO_HEAD=a1446e61
GO_TAIL=6d6542676f
GO=$GO_HEAD$GO_TAIL

# Writes frames that are given as "REQUEST STREAM STREAMFLAGS TYPE FLAGS HEX", without the target.
frames() {
  for frame in "$@"; do
    set -- $frame
    flags=$(echo "$5" | sed "s/have-data/8/; s/more/4/; s/new/1/; s/eos/2/; s/continuation/$((1 + ($4 == 1)))/")
    hex=${6#-}
    for byte in $((${#hex} / 2)) 0 0 "$1" 0 "$2" "$3" $(($4 * 16 + ($flags))) $(echo "$hex" | sed 's/../0x& /g'); do
      printf "\\$(printf %o "$byte")"
    done
  done
}

# Shows the server's reaction to each frame, without the wording of a refusal, which goes to the
# file `reactions`.
receive() {
  frames "$@" | hg debugframes receive | tee -a reactions | sed 's/^error: .*/error/'
}
