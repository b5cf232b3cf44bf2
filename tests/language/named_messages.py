"""The messages that the product's source names, found without reading any catalogue.

A key that is put together, such as `f"crew.kind_{kind}"`, is followed to the words that can stand in it: through
conditions, assignments, loops over literals, and the arguments of a helper's calls in the same folder.
"""

import ast
import re
from collections import defaultdict
from itertools import product
from pathlib import Path

import reportgen
from reportgen.assets import TEMPLATES
from reportgen.language.languages import FACTS

TREES = {path: ast.parse(path.read_bytes()) for path in sorted(Path(reportgen.__file__).parent.rglob("*.py"))}
_SCOPES = (ast.FunctionDef, ast.Module)
_COMPREHENSIONS = (ast.GeneratorExp, ast.ListComp, ast.SetComp, ast.DictComp)


class Source:
    """`named` must all exist. `possible` and `patterns` tell a message that may be used from one that is not."""

    def __init__(self):
        self.named = {language.missing_text for language in FACTS.values()}
        self.possible, self.patterns = set(), set()
        self._parents, self._folders, self._calls = {}, {}, defaultdict(list)
        for path, tree in TREES.items():
            for node in ast.walk(tree):
                self._parents |= dict.fromkeys(ast.iter_child_nodes(node), node)
                self._take(node, path.parent)
        for call in (call for (name, _), calls in self._calls.items() if name == "Msg" for call in calls):
            if not self._is_guarded(call):
                self.named |= self._words(call.args[0])
        for path in TEMPLATES.rglob("*.html"):
            text = path.read_text(encoding="utf-8")
            self.named.update(re.findall(r"""\b(?:Msg|say)\(["'](\w+\.\w+)["'](?! ~)""", text))
            self.possible.update(re.findall(r"""["'](\w+\.\w+)["']""", text))
            self.patterns.update(re.escape(start) + ".+" for start in re.findall(r"""["'](\w+\.\w*)["'] ~""", text))

    def _take(self, node, folder):
        match node:
            case ast.Constant(str(text)):
                self.possible.add(text)
            case ast.JoinedStr([ast.Constant(), *_] as pieces):
                self.patterns.add("".join(re.escape(p.value) if isinstance(p, ast.Constant) else ".+" for p in pieces))
            case ast.Call(ast.Name(name) | ast.Attribute(attr=name)):
                self._calls[name, folder].append(node)
            case ast.FunctionDef():
                self._folders[node] = folder

    def _is_guarded(self, call):
        """An `if` around it tests a name in its key."""
        node = call
        while node := self._parents.get(node):
            if isinstance(node, ast.If | ast.IfExp) and _names(node.test) & _names(call.args[0]):
                return True
        return False

    def _words(self, node, depth=0):
        return {each.value for each in self._values(node, depth) if isinstance(getattr(each, "value", None), str)} - {
            ""
        }

    def _values(self, node, depth):
        """Literals that the expression can come to; not always all of them."""
        match node:
            case _ if depth > 6:
                return []
            case ast.Constant() | ast.Tuple() | ast.List() | ast.Dict():
                return [node]
            case ast.JoinedStr(pieces):
                choices = (self._words(p.value if isinstance(p, ast.FormattedValue) else p, depth) for p in pieces)
                # Two varying pieces may go together in only some ways.
                choices = list(choices)
                is_plain = sum(len(each) > 1 for each in choices) <= 1
                return [ast.Constant("".join(words)) for words in product(*choices)] if is_plain else []
            case ast.IfExp(test, one, other):
                # The condition may rule out some values of a name that it tests.
                sources = [each for each in (one, other) if not _names(each) & _names(test)]
            case ast.BoolOp(_, [first, *_]):
                sources = [first]
            case ast.Subscript(table):
                tables = self._values(table, depth + 1)
                sources = [value for each in tables if isinstance(each, ast.Dict) for value in each.values]
            case ast.Name(name):
                sources = self._bound(name, node, depth + 1)
            case _:
                return []
        return [value for source in sources for value in self._values(source, depth + 1)]

    def _bound(self, name, node, depth):
        """The expressions that give a name its value where it stands."""
        while node := self._parents.get(node):
            loops = node.generators if isinstance(node, _COMPREHENSIONS) else [node] * isinstance(node, ast.For)
            for loop in loops:
                if _binds(loop.target, name):
                    items = [] if getattr(loop, "ifs", ()) else self._items(loop.iter, depth)
                    return [found for item in items for found in self._unpacked(loop.target, item, name, depth)]
            if isinstance(node, ast.FunctionDef) and name in (names := [each.arg for each in node.args.args]):
                place = [each for each in names if each != "self"].index(name) if name != "self" else 99
                calls = self._calls.get((node.name, self._folders[node]), [])
                calls = [call for call in calls if node.name[0] != "_" or self._module(call) is self._module(node)]
                keywords = [each.value for call in calls for each in call.keywords if each.arg == name]
                return [*keywords, *(argument for call in calls for argument in call.args[place : place + 1])]
            if isinstance(node, _SCOPES):
                statements = node.body if isinstance(node, ast.Module) else ast.walk(node)
                given = [each for each in statements if isinstance(each, ast.Assign) and _binds(each.targets[0], name)]
                if given:
                    return [
                        found for each in given for found in self._unpacked(each.targets[0], each.value, name, depth)
                    ]
        return []

    def _module(self, node):
        return self._module(self._parents[node]) if node in self._parents else node

    def _items(self, node, depth):
        match node:
            case ast.Call(ast.Attribute(table, "items")):
                tables = [each for each in self._values(table, depth) if isinstance(each, ast.Dict)]
                return [ast.Tuple(list(pair)) for each in tables for pair in zip(each.keys, each.values, strict=True)]
        return [item for each in self._values(node, depth) for item in getattr(each, "elts", getattr(each, "keys", []))]

    def _unpacked(self, target, value, name, depth):
        if isinstance(target, ast.Name):
            return [value] if target.id == name else []
        rows = [getattr(each, "elts", []) for each in self._values(value, depth)]
        pairs = (
            pair
            for row in rows
            if len(row) == len(getattr(target, "elts", ()))
            for pair in zip(target.elts, row, strict=True)
        )
        return [found for inner, item in pairs for found in self._unpacked(inner, item, name, depth)]


def _binds(target, name):
    return any(
        isinstance(each, ast.Name) and each.id == name and isinstance(each.ctx, ast.Store) for each in ast.walk(target)
    )


def _names(node):
    return {each.id for each in ast.walk(node) if isinstance(each, ast.Name)}
