"""Writes the wheel from a staged package, and prints its path. It needs only the standard library.

    python3 write_wheel.py STAGE VERSION DIRECTORY
"""
from __future__ import annotations

import base64
import hashlib
import platform
import re
import stat
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

METADATA = """\
Metadata-Version: 2.1
Name: echowidth
Version: {version}
Summary: Electromagnetic scattering by infinite cylinders, with the method of moments
License: Apache-2.0; what it bundles is listed in echowidth/licenses/README.md
Requires-Python: >=3.9
Requires-Dist: numpy>=1.21
"""
WHEEL = """\
Wheel-Version: 1.0
Generator: echowidth
Root-Is-Purelib: false
Tag: {tag}
"""


def contents(stage: Path, version: str) -> Iterator[tuple[str, bytes]]:
    """The files of the import package. A wheel cannot hold links, so they are followed."""
    for source in sorted((Path(__file__).parent / "echowidth").iterdir()):
        if source.suffix in (".py", ".typed"):
            yield source.name, source.read_bytes().replace(b"@VERSION@", version.encode())
    for name in "lib/libechowidth.so", "LICENSE":
        yield name, (stage / name).read_bytes()
    for file in sorted([*(stage / "lib/echowidth").rglob("*"), *(stage / "licenses").rglob("*")]):
        # The start-up cache is tied to the jars' file times, which pip does not keep. The others start the command.
        if file.is_file() and file.name not in ("echowidth.aot", "run.sh") and file.parent.name != "bin":
            yield file.relative_to(stage).as_posix(), file.read_bytes()


def platform_tag(files: dict[str, bytes]) -> str:
    """Names the newest glibc that any library asks for, so that pip refuses a system that is too old."""
    libraries = (data for data in files.values() if data.startswith(b"\x7fELF"))
    glibc = max(int(minor) for data in libraries for minor in re.findall(rb"GLIBC_2\.(\d+)", data))
    return f"manylinux_2_{glibc}_{platform.machine()}"


def record(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}\n"


def write(stage: Path, version: str, directory: Path) -> Path:
    files = {f"echowidth/{name}": data for name, data in contents(stage, version)}
    tag = f"py3-none-{platform_tag(files)}"
    info = f"echowidth-{version}.dist-info"
    files[f"{info}/METADATA"] = METADATA.format(version=version).encode()
    files[f"{info}/WHEEL"] = WHEEL.format(tag=tag).encode()
    files[f"{info}/RECORD"] = ("".join(record(*file) for file in files.items()) + f"{info}/RECORD,,\n").encode()
    wheel = directory / f"echowidth-{version}-{tag}.whl"
    partial = wheel.with_suffix(".partial")
    with zipfile.ZipFile(partial, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (stat.S_IFREG | (0o755 if data.startswith(b"\x7fELF") else 0o644)) << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    for earlier in directory.glob("echowidth-*.whl"):
        earlier.unlink()
    return partial.replace(wheel)


if __name__ == "__main__":
    print(write(Path(sys.argv[1]), sys.argv[2], Path(sys.argv[3])))
