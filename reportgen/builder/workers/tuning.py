"""Settings that make a process of ours faster."""

import atexit
import gc
import os


def tune_process() -> None:
    """For a process of our own, before NumPy is imported."""
    # The cores are shared out by process; threads of the linear algebra would only fight over them.
    for library in ("OMP", "OPENBLAS", "MKL"):
        os.environ[f"{library}_NUM_THREADS"] = "1"
    os.environ["VECLIB_MAXIMUM_THREADS"] = "1"
    # Pydantic would read the metadata of every installed package in search of them.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Page layout makes millions of long-lived objects, which the default collector scans again and again.
    # The imports alone make over 200 000.
    gc.set_threshold(300_000, 10, 10)
    # Nor need it search them once more when the process ends.
    atexit.register(gc.freeze)
