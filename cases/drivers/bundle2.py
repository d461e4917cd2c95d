"""Gives real Mercurial the bundle2 driver commands; docs/drivers/bundle2.md describes them."""

import binascii
from typing import Iterable, Iterator, List

from mercurial import bundle2, changegroup, discovery, error, exchange, node, registrar, scmutil
from mercurial.utils import stringutil

cmdtable: dict = {}
command = registrar.command(cmdtable)


def key_and_value(text: bytes) -> List[bytes]:
    return stringutil.unescapestr(text).split(b"=", 1)


def joined(pieces: List[Iterable[bytes]]) -> Iterator[bytes]:
    for piece in pieces:
        yield from piece


def failing(message: bytes) -> Iterator[bytes]:
    raise error.Abort(message)
    yield


def changegroup_of(repo, text: bytes) -> Iterable[bytes]:
    version, _, revset = text.partition(b" ")
    nodes = [repo[rev].node() for rev in scmutil.revrange(repo, [revset or b"all()"])]
    outgoing = discovery.outgoing(repo, missingroots=nodes, ancestorsof=nodes)
    with repo.ui.configoverride({(b"experimental", b"changegroup3"): True}):
        return changegroup.makestream(repo, outgoing, version, b"driver")


@command(b"debugwritebundle2", [], b"FILE", optionalrepo=True)
def write(ui, repo, path: bytes) -> None:
    """write a bundle2 with the parts that standard input describes"""
    bundle = bundle2.bundle20(ui)
    for number, line in enumerate(ui.fin.read().splitlines(), 1):
        word, _, text = line.lstrip().partition(b" ")
        try:
            if word == b"stream":
                bundle.addparam(*key_and_value(text))
            elif word == b"compress":
                bundle.setcompression(text)
            elif word == b"part":
                payload: List[Iterable[bytes]] = []
                part = bundle.newpart(text, data=joined(payload), mandatory=text != text.lower())
            elif word in (b"mandatory", b"advisory"):
                part.addparam(*key_and_value(text), mandatory=word == b"mandatory")
            elif word == b"text":
                payload.append([stringutil.unescapestr(text)])
            elif word == b"hex":
                payload.append([binascii.unhexlify(text.replace(b" ", b""))])
            elif word == b"changegroup":
                payload.append(changegroup_of(repo, text))
            elif word == b"fail":
                payload.append(failing(text))
            elif word:
                raise ValueError("unexpected '%s'" % word.decode("latin-1"))
        except (ValueError, error.ProgrammingError) as problem:
            raise error.Abort(b"line %d: %s" % (number, stringutil.forcebytestr(problem)))
    with open(path, "wb") as file:
        file.writelines(bundle.getchunks())


def open_bundle2(ui, file, path: bytes):
    bundle = exchange.readbundle(ui, file, path)
    if not isinstance(bundle, bundle2.unbundle20):
        raise error.Abort(b"not a bundle2 file")
    return bundle


def show(ui, bundle) -> None:
    for name, value in bundle.params.items():
        text = name if value is None else name + b"=" + value
        ui.write(b"stream %s\n" % stringutil.escapestr(text))
    for part in bundle.iterparts():
        ui.write(b"part %s #%d\n" % (part.type.upper() if part.mandatory else part.type, part.id))
        for key, value in part.params.items():
            kind = b"mandatory" if key in part.mandatorykeys else b"advisory"
            ui.write(b"  %s %s\n" % (kind, stringutil.escapestr(key + b"=" + value)))
        payload = part.read()
        if payload:
            ui.write(b"  text %s\n" % stringutil.escapestr(payload))


@command(b"debugreadbundle2", [], b"FILE", norepo=True)
def read(ui, path: bytes) -> None:
    """print a bundle2's parameters, parts and payloads"""
    with open(path, "rb") as file:
        try:
            show(ui, open_bundle2(ui, file, path))
        except ValueError as problem:
            raise error.Abort(stringutil.forcebytestr(problem))


def describe_failure(problem: Exception) -> bytes:
    if isinstance(problem, error.BundleUnknownFeatureError):
        return b"unsupported: " + bytes(problem)
    if isinstance(problem, error.PushRaced):
        return b"raced: " + bytes(problem)
    if isinstance(problem, error.PushkeyFailed):
        return b"pushkey part %s failed: %s" % (problem.partid, problem.message)
    if isinstance(problem, error.ResponseError):
        return b"error: %s\n%s" % (problem.args[0], stringutil.pprint(problem.args[1]))
    if not isinstance(problem, error.Error):
        return b"error: " + stringutil.forcebytestr(problem)
    kind = b"remote abort" if isinstance(problem, bundle2.AbortFromPart) else b"error"
    return b"%s: %s%s" % (kind, problem.message, b" (%s)" % problem.hint if problem.hint else b"")


def describe_records(records) -> Iterator[bytes]:
    for category in (b"changegroup", b"pushkey"):
        asked = {
            id(entry): b" in reply to %d" % part_id
            for part_id, replies in records._replies.items()
            for entry in replies[category]
        }
        for entry in records[category]:
            if b"key" in entry:
                yield b"pushkey %s %s" % (entry[b"namespace"], entry[b"key"])
            else:
                yield b"%s %d%s" % (category, entry[b"return"], asked.get(id(entry), b""))
    for namespace, keys in records[b"listkeys"]:
        for key, value in keys.items():
            yield b"listkeys %s %s=%s" % (namespace, key, value)
    for entry in records[b"bookmarks"]:
        place = node.hex(entry[b"node"]) if entry[b"node"] else b"missing"
        yield b"bookmark %s %s" % (entry[b"bookmark"], place)


@command(
    b"debugprocessbundle2",
    [
        (b"", b"reply", b"", b"write the reply here, if one is asked for"),
        (b"", b"record-bookmarks", False, b"list bookmarks in place of moving them"),
    ],
    b"[--reply FILE] [--record-bookmarks] FILE",
)
def process(ui, repo, path: bytes, reply: bytes, record_bookmarks: bool) -> int:
    """process a bundle2 as a peer would, and print what came of it"""
    with open(path, "rb") as file, repo.wlock(), repo.lock():
        bundle = open_bundle2(ui, file, path)
        lazy = exchange.transactionmanager(repo, b"driver", path)
        operation = bundle2.bundleoperation(repo, lazy.transaction, source=b"driver")
        if record_bookmarks:
            operation.modes[b"bookmarks"] = b"records"
        try:
            with lazy:
                bundle2.processbundle(repo, bundle, op=operation)
            code, lines = 0, describe_records(operation.records)
        except (error.Error, error.PushRaced, error.ResponseError, ValueError) as problem:
            code, lines = 1, [describe_failure(problem)]
        for line in lines:
            ui.write(line + b"\n")
        unread = file.read()
    if unread:
        ui.write(b"unread: %s\n" % stringutil.escapestr(unread))
    if reply and operation.reply is not None:
        with open(reply, "wb") as file:
            file.writelines(operation.reply.getchunks())
    return code
