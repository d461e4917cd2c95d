  $ . "$TESTDIR/../drivers/load.sh"; load_driver minirst debugminirst
  $ cat > document <<'EOF'
  > Ab
  > --
  > 
  > Ab
  > --
  > more
  > 
  > == ==
  > == ==
  > 
  >   == === =
  >   a  b   c
  >   == === =
  >   cc ddd a last cell that wraps at the margin
  >   == === =
  > 
  > == ==
  > a  b
  > 
  > :twelve chars: a
  > :thirteen char: b
  >   goes on
  > 
  > -a, --all  one
  > 
  > --bare VALUE  two words that are long enough to wrap
  > 
  > between
  > 
  > --c  three
  > 
  > and
  > 
  > - a
  > 
  >   1. b
  >   2. c
  > 
  > - d
  > 
  >   text under the item
  > 
  > .. note:: ::
  > 
  >    kept  as is
  > 
  >      deeper
  > 
  > .. hint::
  > 
  >    Under a title.
  > 
  >   .. container:: shown
  > 
  >      Moved left.
  > 
  >        Still deeper.
  > 
  >   Not moved.
  > 
  > .. hidden
  > 
  > .. container:: last
  > EOF

Blocks of every kind keep their layout when they follow or hold each other.
Checks: minirst.mixed.plain

  $ hg debugminirst --width 32 --keep shown < document
  Ab
  --
  
  Ab -- more
  
  == == == ==
  
    a  b   c
    --------------------------------
    cc ddd a last cell that wraps
           at the margin
  
  == == a  b
  
  twelve chars  a
  thirteen char
                b goes on
  
   -a --all         one
      --bare VALUE  two words that
                    are long
                    enough to
                    wrap
  
  between
  
      --c  three
  
  and
  
  - a
    1. b
    2. c
  - d
  
    text under the item
  
  Note:
    kept  as is
  
      deeper
  
  Hint:
     Under a title.
  
    Moved left.
  
      Still deeper.
  
    Not moved.
  

In HTML, a list closes where its items end, and a nested list inside its item.
Checks: minirst.mixed.html

  $ hg debugminirst --html --keep shown < document | tr '\n' ' ' | fold -s -w 96; echo
  <h1>Ab</h1> <p> Ab -- more </p> <p> == == == == </p> <table> <tr><td>a</td> <td>b</td> 
  <td>c</td></tr> <tr><td>cc</td> <td>ddd</td> <td>a last cell that wraps at the margin</td></tr> 
  </table> <p> == == a  b </p> <dl>  <dt>twelve chars  <dd>a  <dt>thirteen char  <dd>b goes on  
  <dt>-a --all  <dd>one  <dt>   --bare VALUE  <dd>two words that are long enough to wrap </dl> 
  <p> between </p> <dl>  <dt>   --c  <dd>three </dl> <p> and </p> <ul>  <li> a <ol>  <li> b  <li> 
  c </ol>  <li> d <p> text under the item </p> </ul> <p> <b>Note:</b>  </p> <pre> kept  as is 
  </pre> <pre> deeper </pre> <p> <b>Hint:</b>  </p> <p> Under a title. </p> <p> Moved left. </p> 
  <p> Still deeper. </p> <p> Not moved. </p> 

Checks: minirst.wrap.default-width

  $ awk 'BEGIN { while (n++ < 81) printf "x"; print "\n\n== =\n\346\274\242 a\n== =" }' > long
  $ hg debugminirst --encoding utf-8 < long | tail -n 3; hg debugminirst --encoding utf-8 --width -1 < long | sed -n 2p
  x
  
  \xe6\xbc\xa2 a (esc)
  xxx
