"""usage: front.py PORT BACKEND-PORT PID-FILE

What may stand between a client and a Mercurial server, on loopback. It returns once it listens.
Requests that reach it as a proxy are noted in proxy.log; only the backend is ever contacted.

  /private/  the backend, for the login ada:sesame    /moved/  a redirect to /open/
  /page/     a web page                               /cut/    an answer that ends early
  /files/X   the file X of the current directory      others   the backend
  /latin/    the backend, with its default branch renamed in Latin-1
"""

import base64
import http.client
import http.server
import os
import select
import socket
import sys
from urllib.parse import urlsplit

PORT, BACKEND = int(sys.argv[1]), ("127.0.0.1", int(sys.argv[2]))
LOGIN = "Basic " + base64.b64encode(b"ada:sesame").decode()


class Front(http.server.BaseHTTPRequestHandler):
    def answer(self, status: int, body: bytes = b"", headers: dict = {}) -> None:
        self.send_response(status)
        for name, value in {"Content-Length": len(body), **headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def note_proxying(self) -> None:
        login = self.headers.get("Proxy-Authorization", "Basic ").split(" ")[1]
        with open("proxy.log", "a") as log:
            print(self.command, base64.b64decode(login).decode() or "anonymous", file=log)

    def do_GET(self) -> None:
        url = urlsplit(self.path)
        place, _, name = url.path[1:].partition("/")
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        if url.netloc:
            self.note_proxying()
        if place == "private" and self.headers.get("Authorization") != LOGIN:
            self.answer(401, headers={"WWW-Authenticate": 'Basic realm="vault"'})
        elif place == "moved":
            self.answer(301, headers={"Location": "/open/?" + url.query})
        elif place == "page":
            self.answer(200, b"<p>Hello</p>", {"Content-Type": "text/html"})
        elif place == "cut":
            self.answer(200, b"look", {"Content-Type": "application/mercurial-0.1", "Content-Length": 99})
        elif place == "files" and os.path.isfile(name):
            with open(name, "rb") as file:
                self.answer(200, file.read())
        elif place == "files":
            self.answer(404)
        else:
            backend = http.client.HTTPConnection(*BACKEND)
            backend.request(self.command, "/?" + url.query, body, dict(self.headers))
            reply = backend.getresponse()
            data = reply.read()
            if place == "latin":
                data = data.replace(b"default ", b"fo%EAt ")
            self.answer(reply.status, data, {"Content-Type": reply.getheader("Content-Type")})

    do_POST = do_GET

    def do_CONNECT(self) -> None:
        self.note_proxying()
        with socket.create_connection(BACKEND) as backend:
            self.wfile.write(b"HTTP/1.0 200 OK\r\n\r\n")
            other = {backend: self.connection, self.connection: backend}
            while True:
                for end in select.select(list(other), [], [])[0]:
                    data = end.recv(65536)
                    if not data:
                        return
                    other[end].sendall(data)


server = http.server.ThreadingHTTPServer(("127.0.0.1", PORT), Front)
pid = os.fork()
if pid:
    with open(sys.argv[3], "a") as pids:
        print(pid, file=pids)
else:
    for stream in range(3):
        os.dup2(os.open(os.devnull, os.O_RDWR), stream)
    server.serve_forever()
