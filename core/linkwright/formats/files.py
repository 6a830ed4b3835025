"""Output files that are replaced only by complete ones."""

import errno
import os
import shutil
import stat
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from linkwright.errors import LinkwrightError


class WriteError(LinkwrightError, OSError):
    """A file could not be written. Whatever stood at its path is untouched."""


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Gives a scratch path to write to. It takes the place of `path` only if the block ends well."""
    try:
        is_stream = Path(path).exists() and not (Path(path).is_file() or Path(path).is_dir())
        with (
            _copied_into(Path(path)) if is_stream else _renamed_onto(Path(os.path.realpath(path))) as scratch
        ):
            yield scratch
    except OSError as fault:
        kept = "; the old file is unchanged" if os.path.isfile(path) else ""  # noqa: PTH113 (never raises)
        raise WriteError(
            f"{path} cannot be written: {(fault.strerror or str(fault)).lower()}{kept}"
        ) from None


@contextmanager
def _renamed_onto(target: Path) -> Iterator[Path]:
    if target.is_dir():
        raise OSError(errno.EISDIR, "it is a folder")
    if target.exists() and not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, "it is read-only")
    scratch = target.with_name(f".{target.stem[:40]}-{os.urandom(4).hex()}{target.suffix[:20]}")
    scratch.touch(exist_ok=False)
    try:
        yield scratch
        with scratch.open("rb+") as file:
            os.fsync(file.fileno())
        with suppress(OSError):  # there may be no old file, and some disks have no permissions
            scratch.chmod(stat.S_IMODE(target.stat().st_mode))
        scratch.replace(target)
    finally:
        scratch.unlink(missing_ok=True)


@contextmanager
def _copied_into(stream: Path) -> Iterator[Path]:
    """A pipe or a device must be written to, not renamed over."""
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder, "output")
        yield scratch
        with scratch.open("rb") as source, stream.open("wb") as sink:
            shutil.copyfileobj(source, sink)


def write_file(path: str | os.PathLike[str], content: str | bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content.encode("utf-8", "replace") if isinstance(content, str) else content)
