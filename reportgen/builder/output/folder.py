"""The `--out` folder. Every file in it is whole at every moment, and a file of someone else's is never touched."""

import os
import shutil
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from reportgen.builder.hashes import file_sha256, fingerprint, sha256
from reportgen.builder.options import INDEX_NAME, RESULTS_NAME
from reportgen.builder.output.manifest import Manifest, Output
from reportgen.builder.output.ownership import is_free_or_ours
from reportgen.language import Msg
from reportgen.problems import EnvironmentProblem


def cannot_write(path: Path, error: OSError) -> Msg:
    """The message for a write that failed."""
    return Msg("build.cannot_write", path=str(path), reason=error.strerror or str(error))


class OutputFolder:
    """Reads and writes the files of a build, and the records of them."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.index = root / INDEX_NAME
        self._state = root / ".reportgen"
        self._manifests = self._state / "types"
        self._staging = self._state / "staging"
        self._index_stamp = self._state / "index"

    def manifest(self, equipment_id: str) -> Manifest | None:
        return Manifest.read(self._manifest_path(equipment_id))

    def manifests(self) -> list[Manifest]:
        return list(filter(None, map(Manifest.read, sorted(self._manifests.glob("*.json")))))

    def is_intact(self, manifest: Manifest, name: str) -> bool:
        """Whether the file is as a build left it."""
        return name in manifest.outputs and file_sha256(self.root / manifest.id / name) == manifest.outputs[name].sha256

    def saved_results(self, manifest: Manifest) -> bytes | None:
        """The type's results.json, unless it has been changed."""
        with suppress(OSError):
            if self.is_intact(manifest, RESULTS_NAME):
                return (self.root / manifest.id / RESULTS_NAME).read_bytes()
        return None

    def index_is_current(self, recipe: str) -> bool:
        return file_sha256(self._index_stamp) == sha256(fingerprint(recipe, file_sha256(self.index)).encode())

    @property
    def was_interrupted(self) -> bool:
        """A build that was killed leaves its staging folder."""
        return os.path.lexists(self._staging)

    @contextmanager
    def locked(self, on_wait: Callable[[], None]) -> Iterator[None]:
        """One build writes at a time. The system drops the lock of a build that is killed."""
        from filelock import FileLock, Timeout

        lock = FileLock(self._state / "lock")
        try:
            try:
                self._manifests.mkdir(parents=True, exist_ok=True)
                try:
                    lock.acquire(blocking=False)
                except Timeout:
                    on_wait()
                    lock.acquire()
                self._staging.mkdir(exist_ok=True)
            except OSError as error:
                raise EnvironmentProblem(cannot_write(self.root, error)) from error
            yield
        finally:
            if lock.is_locked:
                shutil.rmtree(self._staging, ignore_errors=True)
                lock.release()

    def publish(self, manifest: Manifest, files: Mapping[str, bytes]) -> list[Msg]:
        """Write one type's files and its manifest, whose `outputs` are filled in here. Returns what stood in the way.

        The manifest goes first: after a crash its hashes show which files were not replaced.
        """
        folder = self.root / manifest.id
        if not _can_be_named(folder):
            return [Msg("build.cannot_name", path=str(folder))]
        if folder.is_symlink() or (os.path.lexists(folder) and not folder.is_dir()):
            return [Msg("build.not_ours", path=str(folder))]
        previous = self.manifest(manifest.id)
        known = previous.outputs if previous else {}
        outputs = {name: output for name, output in known.items() if os.path.lexists(folder / name)}
        obstacles = []
        changed = {}
        for name, data in files.items():
            output = Output(sha256(data), fingerprint(manifest.sources))
            if file_sha256(folder / name) == output.sha256:
                outputs[name] = output
            elif name in known or is_free_or_ours(folder / name):
                outputs[name], changed[name] = output, data
            else:
                obstacles.append(Msg("build.not_ours", path=str(folder / name)))
        try:
            # A full disk stops the work here, before any old file is replaced.
            staged = {name: self._stage(name, data) for name, data in changed.items()}
            folder.mkdir(exist_ok=True)
            self._save(replace(manifest, outputs=outputs))
            for name, path in staged.items():
                try:
                    path.replace(folder / name)
                except OSError as error:
                    obstacles.append(cannot_write(folder / name, error))
                    del outputs[name]
                    outputs |= {name: known[name]} if name in known else {}
            if obstacles:
                self._save(replace(manifest, outputs=outputs, recipe="", simulation=""))
        except OSError as error:
            obstacles.append(cannot_write(folder, error))
            for name in changed:
                (self._staging / name).unlink(missing_ok=True)
        return obstacles

    def publish_index(self, recipe: str, data: bytes) -> list[Msg]:
        """Write index.html and remember its recipe. Returns what stood in the way."""
        try:
            if file_sha256(self.index) != sha256(data):
                if not (self._index_stamp.exists() or is_free_or_ours(self.index)):
                    return [Msg("build.not_ours", path=str(self.index))]
                self._stage(INDEX_NAME, data).replace(self.index)
            self._stage("stamp", fingerprint(recipe, sha256(data)).encode()).replace(self._index_stamp)
        except OSError as error:
            return [cannot_write(self.index, error)]
        return []

    def _manifest_path(self, equipment_id: str) -> Path:
        return self._manifests / f"{equipment_id}.json"

    def _save(self, manifest: Manifest) -> None:
        self._stage("manifest", manifest.to_bytes()).replace(self._manifest_path(manifest.id))

    def _stage(self, name: str, data: bytes) -> Path:
        path = self._staging / name
        with path.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        return path


def _can_be_named(path: Path) -> bool:
    try:
        os.fsencode(path)
    except UnicodeEncodeError:
        return False
    return True
