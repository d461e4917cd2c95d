"""driver command for Mercurial's minirst formatter"""

from mercurial import minirst, registrar

cmdtable = {}
command = registrar.command(cmdtable)


@command(
    b'debugminirst',
    [
        (b'', b'width', 80, b'wrap at this column'),
        (b'', b'keep', [], b'show the containers of this name'),
        (b'', b'html', False, b'write HTML'),
        (b'', b'pruned', False, b'list the containers left out'),
    ],
    norepo=True,
)
def debugminirst(ui, width, keep, html, pruned):
    """format minirst from standard input"""
    text = ui.fin.read()
    if pruned:
        for name in minirst.parse(text, keep=keep)[1]:
            ui.write(name + b'\n')
    else:
        style = b'html' if html else b'plain'
        ui.write(minirst.format(text, width=width, keep=keep, style=style))
