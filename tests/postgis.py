"""A throw-away PostGIS server on loopback, from Debian's packages."""

import os
import secrets
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

PROGRAMS = next(
    (
        Path("/usr/lib/postgresql", control.parts[-3], "bin")
        for control in Path("/usr/share/postgresql").glob("*/extension/postgis.control")
    ),
    None,
)


@dataclass(frozen=True)
class Server:
    port: int
    password: str

    def connection(self, host="127.0.0.1", user="planner"):
        return (
            f"dbname='postgres' host={host} port={self.port} user='{user}' "
            f"password='{self.password}' sslmode=disable"
        )

    def table(self, name, geometry="(geom)", **connection):
        """Return a table's address, as the dialogs give it."""
        return f'postgres://{self.connection(**connection)} table="public"."{name}" {geometry}'

    def sql(self, statements):
        """Return the lines that psql prints."""
        command = [PROGRAMS / "psql", "-XAtq", "-v", "ON_ERROR_STOP=1", "-c", statements]
        done = subprocess.run([*command, self.connection()], capture_output=True, encoding="utf-8")
        assert not done.returncode, done.stderr
        return done.stdout.splitlines()

    def tables(self):
        names = self.sql("SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1")
        return [name for name in names if name != "spatial_ref_sys"]


@contextmanager
def running():
    """Each of pytest's workers that needs a server starts its own."""
    user = "postgres" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        server = Server(free.getsockname()[1], secrets.token_hex(8))

    with tempfile.TemporaryDirectory() as folder:

        def call(program, *arguments):
            command = [PROGRAMS / program, "-D", "data", *arguments]
            subprocess.run(command, cwd=folder, user=user, check=True, stdout=subprocess.DEVNULL)

        Path(folder, "password").write_text(server.password)
        if user:
            for path in (folder, f"{folder}/password"):
                shutil.chown(path, user)
        cluster = "-U planner -A password --pwfile=password -E UTF8 --no-locale --no-sync"
        call("initdb", *cluster.split())
        options = f"-h 127.0.0.1 -p {server.port} -k '' -F -c jit=off -c autovacuum=off"
        call("pg_ctl", "start", "-l", "log", "-o", options)
        try:
            server.sql("CREATE EXTENSION postgis")
            yield server
        finally:
            call("pg_ctl", "stop", "-m", "immediate")
