"""The program of a worker process: pickled jobs in on standard input, pickled results out on standard output."""

import os
import pickle
import threading
from contextlib import suppress
from importlib import import_module
from queue import SimpleQueue
from typing import BinaryIO

from reportgen.builder.workers.tuning import tune_process

# Imported while the first job is on its way, which may be for as long as a calculation takes.
_LIKELY_NEEDED = (
    "reportgen.document.compose",
    "reportgen.render.html",
    "matplotlib.figure",
    "matplotlib.backends.backend_svg",
    "reportgen.render.pdf.filling",
    "fontTools.subset",
)


def main() -> None:
    inbox, outbox = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # A library that reads or prints must not get into the pipes.
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    tune_process()
    jobs: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_listen, args=(inbox, jobs), daemon=True).start()
    for name in _LIKELY_NEEDED:
        # A missing library is for the job to report.
        with suppress(ImportError, OSError):
            if jobs.empty():
                import_module(name)
    with suppress(BrokenPipeError), outbox:
        while True:
            pickle.dump(pickle.loads(jobs.get())(), outbox)
            outbox.flush()


def _listen(inbox: BinaryIO, jobs: SimpleQueue[bytes]) -> None:
    """The pipe closes when the build is killed, and the worker then goes too, even in the middle of a job."""
    try:
        while True:
            jobs.put(pickle.load(inbox))
    finally:
        os._exit(0)


if __name__ == "__main__":
    main()
