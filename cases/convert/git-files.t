#require git execbit symlink

  $ . "$TESTDIR/git-setup.sh"; start src
  $ printf 'a\0b\r\n' > binary; printf '\1\nmarked' > marked; echo run > tool; chmod +x tool
  $ ln -s 'no such/file' link; mkdir place; echo in > 'place/odd "name"'; save first
  $ chmod -x tool; rm -r link place; echo plain > link; echo file > place; save second
  $ cd ..; hg convert -q src dest

Executable files and symbolic links keep their kind, also where only the kind changes.
Checks: convert.git.flags

  $ for rev in 0 1; do hg manifest -R dest -v -r $rev; echo; done
  644   binary
  644 @ link
  644   marked
  644   place/odd "name"
  755 * tool
  
  644   binary
  644   link
  644   marked
  644   place
  644   tool
  

Content is carried over byte for byte.
Checks: convert.git.content

  $ hg cat --cwd dest -r 0 binary link marked > content
  $ printf 'a\0b\r\nno such/file\1\nmarked' | cmp - content

A name with a line break fits in no manifest. The commits before it are converted.
Checks: convert.git.line-break-in-name

  $ cd src; save third; echo x > "$(printf 'two\nlines')"; save fourth; cd ..
  $ hg convert -q src dest 2> /dev/null || echo refused
  refused
  $ show dest '{desc}'
  first
  second
  third
