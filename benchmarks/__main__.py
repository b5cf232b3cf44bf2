"""`python -m benchmarks [TOPIC...]` prints each topic's figures as a Markdown table. `builds:watch` is one part."""

import importlib
import subprocess
import sys

TOPICS = (
    "policy",
    "lives",
    "sequence",
    "isolation",
    "equipment",
    "scaling",
    "builds",
    "formats",
    "forecast",
    "optimize",
    "due",
    "tables",
    "release",
)


def main() -> None:
    topics = sys.argv[1:] or TOPICS
    for topic in topics:
        if topic.partition(":")[0] not in TOPICS:
            sys.exit(f"No benchmark is named {topic}. The topics: {', '.join(TOPICS)}.")
    if len(topics) == 1:
        _print_figures(topics[0])
        return
    # A child process starts with its parent's peak memory, so one topic's peak would hide the next one's.
    for topic in topics:
        subprocess.run([sys.executable, "-m", "benchmarks", topic], check=True)


def _print_figures(topic: str) -> None:
    print(f"\n## {topic}\n\n| Figure | Measured | Target | From |\n|---|---|---|---|")
    name, *parts = topic.split(":")
    for figure in importlib.import_module(f"benchmarks.{name}").run(*parts):
        limits = (("≥", figure.at_least), ("≤", figure.at_most))
        target = ", ".join(f"{sign} {limit:g}" for sign, limit in limits if limit is not None)
        verdict = "" if figure.met else " (missed)"
        print(f"| {figure.name} | {figure.value:.3g}{verdict} | {target} | {figure.detail} |", flush=True)


if __name__ == "__main__":
    main()
