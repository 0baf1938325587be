"""A loopback proxy in front of a test server, which can be cut and can hold the tab's messages."""

import socket
import threading
from contextlib import suppress


class Proxy:
    def __init__(self, server_port):
        self.server_port = server_port
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.url = f"http://127.0.0.1:{self.listener.getsockname()[1]}"
        self.connected = True
        self.messages_pass = threading.Event()
        self.messages_pass.set()
        self.sockets = []
        threading.Thread(target=self._accept, daemon=True).start()

    def cut(self):
        self.connected = False
        while self.sockets:
            _end(self.sockets.pop())

    def close(self):
        _end(self.listener)
        self.messages_pass.set()
        self.cut()

    def _accept(self):
        with suppress(OSError):
            while True:
                tab, _ = self.listener.accept()
                if not self.connected:
                    _end(tab)
                    continue
                server = socket.create_connection(("127.0.0.1", self.server_port))
                self.sockets += [tab, server]
                for ends in ((tab, server, True), (server, tab, False)):
                    threading.Thread(target=self._pass_on, args=ends, daemon=True).start()

    def _pass_on(self, source, sink, from_tab):
        with suppress(OSError):
            while data := source.recv(65536):
                if from_tab and not data.startswith(b"GET "):
                    self.messages_pass.wait()
                sink.sendall(data)
        _end(sink)


def _end(connection):
    with suppress(OSError):
        connection.shutdown(socket.SHUT_RDWR)
    connection.close()
