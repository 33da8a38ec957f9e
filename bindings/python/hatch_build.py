"""Puts the native parts into the wheel: libmontes, the relay, and the header as cffi's declarations.

cargo builds the library, unless MONTES_RELEASE_DIR names a folder where it has already done so.
MONTES_V3_RELEASE_DIR can name that of a second build, for x86-64-v3, which is loaded where it can run.
With SYSTEM_FLINT=1 the library uses the FLINT that pkg-config finds.
"""

import os
import platform
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import cffi
from hatchling.builders.hooks.plugin.interface import BuildHookInterface

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
COMPILER = shlex.split(os.environ.get("CC", "cc"))
SYSTEM_FLINT = os.environ.get("SYSTEM_FLINT") == "1"
APT = "sudo apt-get install gcc make autoconf automake libtool m4 libgmp-dev libmpfr-dev pkg-config"


def check_tools() -> None:
    """Names what is missing now, where FLINT's build would fail later and at length."""
    if shutil.which("cargo") is None:
        raise SystemExit("montes: cargo is not on the PATH. Install Rust, from https://rustup.rs")
    tools = ["pkg-config"] if SYSTEM_FLINT else ["make", "autoreconf", "libtoolize"]
    missing = [tool for tool in (COMPILER[0], *tools) if not shutil.which(tool)]
    if not missing:
        probe = subprocess.run([*COMPILER, "-E", "-"], input=b"#include <mpfr.h>", capture_output=True)
        missing = ["the headers of GMP and MPFR"] if probe.returncode else []
    if missing:
        raise SystemExit(f"montes: the build needs {', '.join(missing)}. On Debian or Ubuntu, run: {APT}")


def build_library() -> Path:
    """The folder that holds libmontes.so."""
    if built := os.environ.get("MONTES_RELEASE_DIR"):
        return ROOT / built
    check_tools()
    target = ROOT / os.environ.get("CARGO_TARGET_DIR", "target")
    command = ["cargo", "build", "--release", "--locked", "-p", "montes-clib", "--target-dir", str(target)]
    if SYSTEM_FLINT:
        feature = subprocess.check_output(ROOT / "scripts/system-flint-feature", text=True)
        command += ["--features", feature.strip()]
    subprocess.run(command, cwd=ROOT, check=True)
    return target / "release"


def write_declarations(path: Path) -> None:
    header = (ROOT / "include/montes.h").read_text(encoding="utf-8")
    header = re.sub(r"#ifdef __cplusplus.*?#endif[^\n]*", "", header, flags=re.DOTALL)
    header = re.sub(r"^#(?!define \w+ \d).*", "", header, flags=re.MULTILINE)
    ffi = cffi.FFI()
    ffi.cdef(header)
    for helper in (HERE / "relay.h", ROOT / "packaging/processor.h"):
        ffi.cdef(helper.read_text(encoding="utf-8"))
    ffi.set_source("montes._declarations", None)
    ffi.emit_python_code(str(path))


def compile_helper(source: Path, folder: Path) -> Path:
    """Makes libNAME.so in the folder from NAME.c."""
    library = folder / f"lib{source.stem}.so"
    flags = ["-std=c11", "-O2", "-fPIC", "-shared", "-pthread", f"-I{ROOT / 'include'}"]
    subprocess.run([*COMPILER, *flags, str(source), "-o", str(library)], check=True)
    return library


def licences(folder: Path) -> list[Path]:
    """Writes the licences of what the library contains into a new folder."""
    subprocess.run([ROOT / "scripts/licences", folder], check=True)
    return sorted(folder.iterdir())


class NativeParts(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if sys.platform != "linux" or sys.byteorder != "little":
            raise SystemExit("montes: the Python package needs Linux on a little-endian processor")
        if version == "editable":
            raise SystemExit("montes: the package carries a compiled library, so install it without -e")
        release = build_library()
        self.scratch = tempfile.TemporaryDirectory()
        scratch = Path(self.scratch.name)
        declarations = scratch / "_declarations.py"
        write_declarations(declarations)
        parts = [release / "libmontes.so", compile_helper(HERE / "relay.c", scratch), declarations]
        if v3 := os.environ.get("MONTES_V3_RELEASE_DIR"):
            parts.append(compile_helper(ROOT / "packaging/processor.c", scratch))
            build_data["force_include"][str(ROOT / v3 / "libmontes.so")] = "montes/libmontes-x86-64-v3.so"

        for path in parts:
            build_data["force_include"][str(path)] = f"montes/{path.name}"
        for path in licences(scratch / "licences"):
            build_data["extra_metadata"][str(path)] = f"licenses/packaging/{path.name}"
        # Nothing here uses Python's C API. A plain linux tag promises no other machine: see `make wheel`.
        build_data["pure_python"] = False
        build_data["tag"] = f"py3-none-linux_{platform.machine()}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()
