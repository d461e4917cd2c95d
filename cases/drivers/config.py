"""driver command for Mercurial's typed configuration values"""

from mercurial import commands, error, registrar

cmdtable = {}
command = registrar.command(cmdtable)


def scalar(read):
    def lines(ui, section, name):
        if ui.config(section, name) is None:
            return [b'unset']
        return [str(read(ui, section, name)).lower().encode()]

    return lines


READERS = {
    b'bool': scalar(lambda ui, *key: ui.configbool(*key)),
    b'int': scalar(lambda ui, *key: ui.configint(*key)),
    b'bytes': scalar(lambda ui, *key: ui.configbytes(*key)),
    b'list': lambda ui, *key: [b'<%s>' % item for item in ui.configlist(*key)],
    b'suboptions': lambda ui, *key: sorted(
        b'%s=%s' % pair for pair in ui.configsuboptions(*key)[1].items()
    ),
}


@command(b'debugconfigvalue', [], b'TYPE SECTION.NAME', optionalrepo=True)
def debugconfigvalue(ui, repo, kind, key):
    """read a setting as bool, int, bytes, list or suboptions"""
    if kind not in READERS:
        raise error.Abort(b'unknown type: %s' % kind)
    # The cases use names that Mercurial has not registered.
    with ui.configoverride({(b'devel', b'all-warnings'): False}):
        for line in READERS[kind](ui, *key.split(b'.', 1)):
            ui.write(line + b'\n')


@command(
    b'debugconfigset',
    [
        (b'', b'source', False, b'say where the value was set'),
        (b'T', b'template', b'', b'format output with this'),
    ],
    b'SECTION.NAME VALUE',
    norepo=True,
)
def debugconfigset(ui, key, value, **options):
    """set a value as a program would, without a source, and show it"""
    ui.setconfig(*key.split(b'.', 1), value)
    return commands.config(ui, None, key, exp_all_known=False, **options)
