"""A real `drawgear serve` on a free loopback port."""

import io
import os
import re
import subprocess
import sys
import zipfile
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).parents[2]


@contextmanager
def serving(scratch, *, source=ROOT):
    """Gives its address. Its temporary files go to `scratch`; `source` is the folder that holds the package."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("DRAWGEAR_")}
    environment |= dict.fromkeys(("TMPDIR", "TEMP", "TMP"), str(scratch)) | {"DRAWGEAR_LANGUAGE": "en"}
    command = [sys.executable, "-m", "drawgear", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, cwd=source, env=environment, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://\S+", server.stdout.readline())[0]
        finally:
            server.terminate()


def files_in(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def unpacked(archive):
    """Of a zip file's bytes."""
    with zipfile.ZipFile(io.BytesIO(archive)) as packed:
        return {name: packed.read(name) for name in packed.namelist()}
