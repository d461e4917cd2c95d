The corners of the functions and filters that work on text.

  $ hg init repo; cd repo
  $ show() { hg log -r null --encoding "${1:-utf-8}" -T "$(cat)\n"; }

fill breaks at spaces, hyphens and dashes, expands tabs, cuts overlong words, and starts a new
paragraph at a bullet.
Checks: templates.text.wrapping

  $ show <<'EOF'
  > {fill("a\tb cdefghi\tj well-to-do x-ray so--called 12-34-56-78 ok", 12)}
  > {fill("one two\n - three four five\n* six\n\n", 9, "", " ")}|
  > {fill("ab 0123456789012345678901234567890123456789 c", 7)}
  > {fill("abcd efghijk", 5)} {fill("abc", 1)|count} {fill(" lead on", 6)}
  > {fill("a b c", 2, "..", "")}
  > {splitlines(rstdoc("{pad("", 81, "x")}\n\n.. container:: verbose\n\n  kept", "plain")) % "{line|count} "}
  > {splitlines(fill(pad("", 160, "x"), 0)) % "{line|count} "}{splitlines(fill(pad("", 80, "x"))) % "{line|count} "}
  > {splitlines(pad("", 80, "x")|fill68) % "{line|count} "}{splitlines(pad("", 80, "x")|fill76) % "{line|count} "}
  > {fill("\xe6\xbc\xa2\xe6\xbc\xa2\xe6\xbc\xa2 a\xe6\xbc\xa2\xe6\xbc\xa2", 3)|json}
  > EOF
  a b cdefghi
  j well-to-do
  x-ray so--
  called
  12-34-56-78
  ok
  one two
   - three
   four
   five
  * six
  
  |
  ab 0123
  4567890
  1234567
  8901234
  5678901
  2345678
  9 c
  abcd
  e
  fghij
  k 5  lead
  on
  ..a b c
  80 1 0 4 
  78 78 4 76 4 
  68 12 76 4 
  "\u6f22\n\u6f22\n\u6f22\na\n\u6f22\n\u6f22"

The text functions and filters give the documented result for empty, exact and unusual input.
Checks: templates.text.edges

  $ show <<'EOF'
  > pad: [{pad("abc", 3, truncate=True)}] [{pad("abcd", 3)}] [{pad("abcd", 3, left=True, truncate=True)}] [{pad("ab", 0, truncate=True)}]
  > wide: {pad("\xe6\xbc\xa2\xef\xbc\xa1c", 3, truncate=True)|json} {pad("\xe6\xbc\xa2", 3, ".")|json} {pad("\xff\xfec", 2, truncate=True)|hex}
  > case: {"\xc3\xa9a"|upper|hex} {"\xc3\x89A"|lower|hex} {"\xffa"|upper|hex} {"\xffA"|lower|hex}
  > lines: [{"\nb"|firstline}] [{"a\rb"|firstline}] {indent("a\n \nb\n", ">")|json} {"a\nb"|tabindent|json} {"a\nb"|addbreaks|json}
  > empty: {""|nonempty} {"x"|nonempty} [{""|shortbisect}] {"bad"|shortbisect} [{""|commondir}] {"abc"|count} [{word(5, "a")}]
  > paths: {"/a/b/c\na/b/d"|splitlines|commondir} [{"a/x\nb/x"|splitlines|commondir}] {"a/b"|splitlines|commondir} {"a/b"|stripdir} {"a/b"|slashpath}
  > modes: {"l"|permissions} {""|permissions} [{separate(",")}] {localdate(date)|hgdate} {strip(" a ")}{startswith("a", "ab")} {min("bca")} {join("a\nb"|splitlines)}
  > escapes: {"<'\"\x01\0"|xmlescape} {"\"\0'"|escape} {"a\n'\xff"|stringescape} {"\xc3\xa9\xff"|obfuscate}
  > json: {"<\x7f>\xff\xf0\x9f\x98\x80"|json} {dict(a=1, b=if("", 1), c="x"|splitlines)|json} {date|json}
  > people: {"\"Al \\\"B\\\" Lee\" <a@b>"|person} {"<a@b"|email} [{">"|email}] {"Al Lee"|user} {"a@b>c"|domain}
  > EOF
  pad: [abc] [abcd] [bcd] []
  wide: "\u6f22" "\u6f22." fffe
  case: c38941 c3a961 ff41 ff61
  lines: [] [a] "\u003ea\n \n\u003eb\n" "a\n\tb" "a\u003cbr/\u003e\nb"
  empty: (none) x [ ] B [] 3 []
  paths: a/b [] a a a/b
  modes: lrwxrwxrwx -rw-r--r-- [] 0 0 aab a a b
  escapes: &lt;&#39;&quot;   &quot;' a\n\'\xff &#233;&#65533;
  json: "\u003c\u007f\u003e\udcff\ud83d\ude00" {"a": 1, "b": null, "c": ["x"]} [0, 0]
  people: Al "B" Lee a@b [] Al b

Patterns and replacements follow Python's regular expressions.
Checks: templates.text.regexp

  $ show <<'EOF'
  > classes: {sub(r"\S\s", "_", "a b\tc")} {sub(r"[\s,]", "_", "a, b")} {sub(r"[\S]", "_", "a b")} {sub(r"[]x]", "_", "a]x")} {sub(r"[^]x]", "_", "a]x")}
  > escapes: {sub(r"\a|\101|\0|\x42|[\103]", "_", "\aA\0BCD")} {sub(r"\d\b", "_", "12 3")} {sub(r"\.", "_", "a.")}
  > ends: {sub("^a|b$", "_", "ab\nab\n")|json} {sub("(?m)^a|b$", "_", "ab\nab\n")|json} {sub(r"b\Z", "_", "b\n")|json}
  > flags: {sub("a.", "_", "a\nab")|json} {sub("(?s)a.", "_", "a\nab")} {sub("(?i)a", "_", "aA")} {sub("(?x) a b # no\n c", "_", "abc a b")} {sub("a #", "_", "a #")}
  > groups: {sub("(?P<x>.)(?P=x)", r"\g<x>", "aabcc")} {sub("(a)|(b)", r"[\2\g<1>\g<0>]", "ab")} {sub("x*", "-", "axb")} {sub(r"a{,2}b", "_", "aaab")}
  > replacements: {sub("a", r"\n\101\0\\\-", "bab")|json} {search("(a)|(b)", "b")|json} {search("(a)(b)", "ab")|count} {if(search("a", "b"), "y", "n")}{if(search("a", "a"), "y", "n")}
  > EOF
  classes: __c a__b _ _ a__ _]x
  escapes: _____D 1_ _ a_
  ends: "_b\na_\n" "__\n__\n" "b\n"
  flags: "a\n_" __ __ _ a b _
  groups: abc [aa][bb] -a--b- a_
  replacements: "b\nA\u0000\\\\-b" {"0": "b", "1": null, "2": "b"} 3 ny

The dot binds tighter than filters and mappings, and those tighter than arithmetic; strings nest,
also with escaped quotes.
Checks: templates.syntax.binding

  $ show <<'EOF'
  > {12 / 2 * 3} {2 * 7 / 2} {1 + 6 / 2} {9 - 2 + 3} {9 + 2 - 3} {1 - 2 * 3} {-1|stringify} {2 * "abc"|count} {-6 / 3} {6 / -4} {-7 / -2} {0 / -2}
  > {"a\nb"|splitlines % "<{line}>"|upper} {dict(a="xy").a|count} {-(dict(a=2).a)} {dict(a=1 + 2, b=3 - 1)} {( rev )} {1} {(1)} {"ab"|count * 2}
  > {if(rev, \"a{rev}\")} {if(rev, r\"{rev}\")} {"{if(rev, \"b\\\"c\")}"} {'"'}{"'"}{"\""} {r"a\"b"} {r'\\'} [{""}] \\{rev} a\\\{b} {"}"}
  > {if(True, "t")}{if(yes, "y")}{if(off, "", "n")}{if(nothing, "", "u")} {ifcontains("a", dict(a=1), "k")}{ifcontains("a", if("", 1), "", "-")} {configbool("ui", "quiet") + 1}
  > EOF
  18 7 4 10 8 -5 -1 6 -2 -2 3 0
  <A><B> 2 -2 a=3 b=2 -1  1 4
  a-1 {rev} b"c "'" a\"b \\ [] \-1 a\{b} }
  tynu k- 1

Checks: templates.function.mailmap

  $ cat > .mailmap <<EOF
  > # Nobody <a@x>
  > <b@x>
  > Proper Name <new@x> <c@x> Extra <d@x>
  > EOF
  $ show <<'EOF'
  > {splitlines("A <a@x>\nB <b@x>\nC <c@x>\nD <d@x>\nc@x") % "{mailmap(line)};"}
  > EOF
  A <a@x>;B <b@x>;Proper Name <new@x>;D <d@x>;c@x;
