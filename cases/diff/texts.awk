# Writes the old (-v new=0) or the new (-v new=1) side of files that are hard to align.
# Both sides draw the same numbers from a fixed formula.
function draw(n) { seed = seed * 16807 % 2147483647; return seed % n }
function put(line) { print line > file }
function start(name) { close(file); file = name }
function repeat(line, n) { while (n-- > 0) put(line) }

# Indented code, of which the new side has a stretch twice: that can stand in several places.
function code(size,   line, n, from, to) {
  for (n = 0; n < size; n++) {
    line[n] = draw(4) ? margin[draw(8) + 1] draw(2) : draw(5) ? "" : " \r"
    put(line[n])
  }
  from = draw(size); to = size - 1
  if (new) for (n = from; n <= to; n++) put(line[n])
  for (n = from + draw(size); n < size; n++) put(line[n])
}

# Lines of one side only, mixed with a line that is frequent on both.
function rewritten(size, rarity,   n, old_one, new_one) {
  for (n = 0; n < size; n++) {
    old_one = draw(rarity); new_one = draw(rarity)
    put((new ? new_one : old_one) ? new "-" unique++ : "}")
  }
  put("fixed " unique++)
}

# Stretches that both sides share, between stretches that differ.
function shared(count, longest, noise, words,   n, old_word, new_word) {
  while (count-- > 0) {
    for (n = draw(longest); n > 0; n--) put(draw(words))
    for (n = draw(noise); n > 0; n--) {
      old_word = draw(words); new_word = draw(words)
      if (draw(8) != new) put(new ? new_word : old_word)
    }
  }
}

BEGIN {
  seed = 1
  split("|| |  |    |\t| \t|        ", margin, "|")
  for (i = 0; i < 24; i++) { start("short" i); code(2 + i % 6) }
  start("code"); for (i = 0; i < 1500; i++) { code(2 + draw(6)); put(margin[draw(8) + 1] "end " i) }
  start("blanks"); for (i = 17; i < 24; i++) { put("  a" i); repeat("", i); put("  b"); if (new) { repeat("", i); put("  b") }; repeat("", i) }
  for (i = 99; i < 104; i++) { start("run" i); put("a"); repeat("x", i + new); repeat("y", 110) }
  for (i = 99; i < 104; i++) { start("middle" i); put(new); put("a"); repeat("x", i + new); put("y") }
  for (i = 98; i < 102; i++) { start("far" i); repeat("", 3); repeat("x", i + new); put("y") }
  start("rewritten"); for (i = 0; i < 150; i++) rewritten(draw(i % 10 ? 30 : 300), 3 + draw(6))
  start("few"); shared(200, 6, 9, 3)
  start("noisy"); shared(8, 30, 500, 200)
  start("huge"); shared(950, 45, 30, 12)
}
