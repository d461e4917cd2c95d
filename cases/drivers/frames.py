"""driver command for Mercurial's frame codec and its server-side state machine"""

import io

from mercurial import error, registrar, wireprotoframing as framing
from mercurial.utils import cborutil

cmdtable = {}
command = registrar.command(cmdtable)


def cbor(value):
    return b''.join(cborutil.streamencode(value))


def shown(data):
    if len(data) > 100:
        return b'(%d bytes)' % len(data)
    return data.hex().encode() or b'-'


def flagnames(typeid):
    if typeid == framing.FRAME_TYPE_COMMAND_REQUEST:
        return framing.FLAGS_COMMAND_REQUEST
    return framing.FLAGS_COMMAND_DATA


def number(word, names):
    return sum(names.get(name) or int(name) for name in word.split(b'|'))


def frames(ui):
    source = io.BytesIO(ui.fin.read())
    return iter(lambda: framing.readframe(source), None)


def encode(ui, args, options):
    for line in ui.fin.read().splitlines():
        request, stream, streamflags, kind, flags, payload = line.split()
        typeid = number(kind, framing.FRAME_TYPES)
        yield framing.makeframe(
            int(request),
            int(stream),
            number(streamflags, framing.STREAM_FLAGS),
            typeid,
            number(flags, flagnames(typeid)),
            bytes.fromhex(payload.decode().strip('-')),
        )


def decode(ui, args, options):
    kinds = {typeid: name for name, typeid in framing.FRAME_TYPES.items()}
    for frame in frames(ui):
        yield b'%d %d %s %s %s %s\n' % (
            frame.requestid,
            frame.streamid,
            framing.humanflags(framing.STREAM_FLAGS, frame.streamflags) or b'0',
            kinds.get(frame.typeid, b'%d' % frame.typeid),
            framing.humanflags(flagnames(frame.typeid), frame.flags) or b'0',
            shown(frame.payload),
        )


def receive(ui, args, options):
    reactor = framing.serverreactor(ui)
    for frame in frames(ui):
        action, meta = reactor.onframerecv(frame)
        if action == b'wantframe':
            yield b'wait\n'
        elif action == b'error':
            yield b'error: %s\n' % meta[b'message']
        else:
            request, data = meta[b'requestid'], meta[b'data']
            yield b'run %d %s args=%s data=%s\n' % (
                request,
                meta[b'command'],
                shown(cbor(meta[b'args'])),
                b'none' if data is None else shown(data),
            )
            if options['answer']:
                sent = reactor.oncommandresponsereadyobjects(server(), request, [])
                list(sent[1][b'framegen'])


def request(ui, args, options):
    return framing.createcommandframes(
        framing.stream(1),
        1,
        args[0],
        dict(pair.split(b'=', 1) for pair in args[1:]),
        io.BytesIO(ui.fin.read()) if options['data'] else None,
        options['frame_size'],
    )


def server():
    return framing.outputstream(2)


def response(ui, args, options):
    reactor = framing.serverreactor(ui)
    asked = next(framing.createcommandframes(framing.stream(1), 1, b'any', {}))
    reactor.onframerecv(framing.readframe(io.BytesIO(asked)))
    stream = reactor.makeoutputstream()
    return reactor.oncommandresponsereadyobjects(stream, 1, args)[1][b'framegen']


def failure(ui, args, options):
    return framing.createcommanderrorresponse(server(), 1, args[0], args[1:])


def servererror(ui, args, options):
    return framing.createerrorframe(server(), 1, args[1], args[0])


def output(ui, args, options):
    return framing.createtextoutputframe(server(), 1, [(args[0], args[1:], [])])


def progress(ui, args, options):
    body = {b'topic': args[0], b'pos': int(args[1]), b'total': int(args[2])}
    yield server().makeframe(1, framing.FRAME_TYPE_PROGRESS, 0, cbor(body))


def unchunked(values):
    """the decoder hands over a chunked byte string piece by piece"""
    pieces = []
    for value in values:
        if not isinstance(value, cborutil.bytestringchunk):
            yield value
            continue
        pieces.append(value)
        if value.islast:
            yield b''.join(pieces)
            pieces = []


def reencode(ui, args, options):
    for item in args:
        try:
            values = cborutil.decodeall(bytes.fromhex(item.decode()))
            yield b' '.join(cbor(v).hex().encode() for v in unchunked(values)) + b'\n'
        except cborutil.CBORDecodeError:
            yield b'refused\n'


ACTIONS = {
    b'encode': encode,
    b'decode': decode,
    b'receive': receive,
    b'request': request,
    b'response': response,
    b'failure': failure,
    b'error': servererror,
    b'output': output,
    b'progress': progress,
    b'cbor': reencode,
}


@command(
    b'debugframes',
    [
        (b'', b'data', False, b'send standard input as the data of a request'),
        (b'', b'frame-size', framing.DEFAULT_MAX_FRAME_SIZE, b'bytes in a frame'),
        (b'', b'answer', False, b'answer each command before the next frame'),
    ],
    b'ACTION [ARG]...',
    norepo=True,
)
def debugframes(ui, action, *args, **options):
    """write, read and receive frames of the RPC protocol"""
    if action not in ACTIONS:
        raise error.InputError(b'unknown action: %s' % action)
    for piece in ACTIONS[action](ui, list(args), options):
        ui.write(bytes(piece))
