"""A description while it is being drawn, and the kinds of value that users type."""

import csv
import io
import math
import random

import yaml

_WORDS = ("Блок живлення", "<b>&amp;", "{{ 7*7 }}", "$x_1$ 5 %", 'a\\b "c"', "Підсилювач " * 13, "null", "=1+1", "Fan")
_AWKWARD_IDS = ("psu", "010", "no", "Блок 1", "a/b", "<i>", "1.10", "x_1", "Z", "check", "task")


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data):
        return True


class Draft:
    """`content` is the YAML, and `files` holds the text of the files beside it.

    Each topic has its own stream of random numbers, so a new key in one leaves the draws of the others alone.
    """

    def __init__(self, seed, chances, sizes):
        self.seed, self.content, self.files = seed, {}, {}
        self.sizes = {name: sizes.get(name) or self._size(name, chance) for name, chance in chances.items()}
        self.begin("draft")
        # Numbers far from the usual ones.
        self.is_wild = self.chance(0.2)
        self._free_ids = self.some(_AWKWARD_IDS, 0, len(_AWKWARD_IDS))
        self._count = 0

    def _size(self, topic, chance):
        stream = random.Random(f"{self.seed} size of {topic}")
        return "absent" if stream.random() >= chance else stream.choice(("minimal", "full", "full"))

    def begin(self, topic):
        self._random = random.Random(f"{self.seed} {topic}")
        self.is_minimal = self.sizes.get(topic) == "minimal"

    def has(self, *topics):
        """Whether any of them is, or will be, present."""
        return any(self.sizes[topic] != "absent" for topic in topics)

    # Choices

    def chance(self, probability):
        return self._random.random() < probability

    def pick(self, *values):
        return self._random.choice(values)

    def some(self, values, least=1, most=3):
        values = list(values)
        return self._random.sample(values, self.whole(min(least, len(values)), min(most, len(values))))

    def optional(self, probability=0.5, /, **keys):
        """Each key by chance, and none in a minimal topic. A key whose value is None or an empty list is left out."""
        kept = {key: value for key, value in keys.items() if self.chance(probability)}
        return {} if self.is_minimal else {key: value for key, value in kept.items() if value not in (None, [])}

    def either(self, *groups):
        """One group of keys that go together, or none."""
        return {} if self.is_minimal else self.pick({}, *groups)

    def several(self, make, most=3, least=1):
        return [make() for _ in range(least if self.is_minimal else self.whole(least, most))]

    # What has been drawn so far

    def items(self, key):
        """A top-level list; "parts" gives those of all the subsystems."""
        if key == "parts":
            return [part for subsystem in self.items("subsystems") for part in subsystem.get("parts", ())]
        return self.content.get(key, [])

    def ids(self, key):
        return [item["id"] for item in self.items(key)]

    def one_of(self, key):
        """The id of an item of that list, or None."""
        return self.pick(*self.ids(key) or [None])

    # Values

    def named(self, stem):
        """A new id, unique in the description, and perhaps a name."""
        self._count += 1
        id = self._free_ids.pop() if self._free_ids and self.chance(0.3) else f"{stem}-{self._count}"
        return {"id": id, **self.optional(name=self.text())}

    def word(self):
        return self.pick(*_WORDS)

    def text(self):
        return self.pick(self.word(), {"uk": self.word(), "en": self.word()})

    def flag(self):
        return self.chance(0.5)

    def whole(self, least, most):
        return self._random.randint(least, most)

    def between(self, low, high):
        """Three digits, spread evenly over the powers of ten."""
        return float(f"{math.exp(self._random.uniform(math.log(low), math.log(high))):.3g}")

    def number(self, low, high):
        """As `between`, but up to a thousand times further out in a wild draft."""
        return self.between(low / 1000, high * 1000) if self.is_wild else self.between(low, high)

    def share(self, low=0.001, high=0.999):
        return self.whole(round(1000 * low), round(1000 * high)) / 1000

    def minutes(self):
        return self.pick(f"{self.number(1, 90)} min", f"{self.number(1, 90)} хв", f"{self.number(0.1, 3)} h")

    def hours(self, low=2000, high=200_000):
        """On either clock."""
        return self.in_any_unit(self.number(low, high))

    def in_any_unit(self, hours):
        return self.pick(f"{hours:.4g} h", f"{hours:.4g} h", f"{hours / 24:.4g} діб", f"{hours / 8760:.4g} year")

    def rate(self):
        per_hour = self.number(1e-6, 1e-3)
        return self.pick(f"{per_hour} /h", f"{per_hour * 8760:.3g} /рік", f"{per_hour * 1e9:.3g} FIT")

    def cost(self):
        return self.number(1, 10_000)

    def file(self, suffix, text):
        """The name of a new file beside the description."""
        name = f"file-{len(self.files) + 1}.{suffix}"
        self.files[name] = text
        return name

    def table(self, rows):
        text = io.StringIO()
        csv.writer(text).writerows(rows)
        return self.file("csv", text.getvalue())

    def picture(self):
        return self.file("svg", '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"><circle r="2"/></svg>')

    # The result

    @property
    def yaml(self):
        return yaml.dump(self.content, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=1000)

    def save(self, folder, text=None):
        """Returns the description's path. `text` stands in for its YAML."""
        for name, content in {**self.files, "d.yaml": self.yaml if text is None else text}.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(content, encoding="utf-8", newline="")
        return folder / "d.yaml"
