"""The PDF's tag tree, for screen readers.

WeasyPrint's own has a tag for every box of the layout, cuts tables and paragraphs at each page, reads the frame
as content and gives plots no alternative text. This one follows the HTML, and is several times smaller.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any
from xml.etree.ElementTree import Element

import pydyf

from reportgen.render.pdf.roles import attributes_of, role_of, spoken


@dataclass(slots=True, eq=False)
class _Tag:
    """One element of the tag tree."""

    role: str
    parent: _Tag | None
    element: Element | None
    page: int
    # In reading order: tags, marks of content as (page, number), and links as (page, annotation).
    children: list[_Tag | tuple[int, Any]] = field(default_factory=list)
    reference: bytes = b""


class TagTree:
    """Collects the tags as the pages are painted, in order, and then writes them."""

    def __init__(self, html: Element) -> None:
        self._parents = {child: parent for parent in html.iter() for child in parent}
        self._root = _Tag("Document", None, None, 0)
        self._tags = {html: self._root}
        # For each page, the tag of each mark.
        self._marks: list[list[_Tag]] = []
        self._links: list[_Tag] = []

    def add_page(self, page_box: Any) -> dict[int, tuple[str, int]]:
        """The role and mark of each text and picture, by its box's `id`. What is left out is decoration."""
        self._marks.append([])
        marks: dict[int, tuple[str, int]] = {}
        content, *margins = page_box.children
        self._visit(content, marks)
        for margin in margins:
            self._visit(margin, None)
        return marks

    def _visit(self, box: Any, marks: dict[int, tuple[str, int]] | None) -> None:
        """Without `marks`, only links are tagged: the box is in a margin, or repeats a table's header."""
        box = getattr(box, "_box", box)
        page = len(self._marks) - 1
        if box.element_tag == "thead" and box.element in self._tags and self._tags[box.element].page < page:
            marks = None
        if box.link_annotation:
            self._add_link(box, page)
        if marks is not None and box.element is not None:
            if hasattr(box, "text") or hasattr(box, "replacement"):
                tag = self._tag_of(box.element)
                marks[id(box)] = (tag.role, len(self._marks[page]))
                tag.children.append((page, len(self._marks[page])))
                self._marks[page].append(tag)
            elif box.element_tag in ("td", "th"):
                # An empty cell keeps its row in step with the header.
                self._tag_of(box.element)
        for child in getattr(box, "children", ()):
            self._visit(child, marks)

    def _add_link(self, box: Any, page: int) -> None:
        tag = self._tag_of(box.element)
        tag.children.append((page, box.link_annotation))
        box.link_annotation["Contents"] = pydyf.String(spoken(box.element) or box.element.get("href", ""))
        box.link_annotation["StructParent"] = len(self._links)
        self._links.append(tag)

    def _tag_of(self, element: Element) -> _Tag:
        """The tag that holds the element's text. It is made, with those above it, when first asked for."""
        if element not in self._tags:
            tag = self._tag_of(self._parents[element]) if element in self._parents else self._root
            if role := role_of(element, tag.role):
                tag = self._new_tag(role, tag, element)
            if role == "LI":
                tag = self._new_tag("LBody", tag, None)
            self._tags[element] = tag
        return self._tags[element]

    def _new_tag(self, role: str, parent: _Tag, element: Element | None) -> _Tag:
        tag = _Tag(role, parent, element, len(self._marks) - 1)
        parent.children.append(tag)
        return tag

    def write(self, pdf: Any) -> None:
        root = pydyf.Dictionary({"Type": "/StructTreeRoot"})
        pdf.add_object(root)
        pages = list(pdf.page_references)
        _write_tag(self._root, root.reference, pdf, pages)
        # From each link, and then from each page's marks, back to their tags.
        owners: list[object] = [tag.reference for tag in self._links]
        for reference, marks in zip(pages, self._marks, strict=True):
            pdf.objects[int(reference.split()[0])].update({"StructParents": len(owners), "Tabs": "/S"})
            owners.append(pydyf.Array(tag.reference for tag in marks))
        numbered = pydyf.Dictionary({"Nums": pydyf.Array(item for pair in enumerate(owners) for item in pair)})
        pdf.add_object(numbered)
        root.update({"K": self._root.reference, "ParentTree": numbered.reference, "ParentTreeNextKey": len(owners)})
        pdf.catalog["StructTreeRoot"] = root.reference
        pdf.catalog["MarkInfo"] = pydyf.Dictionary({"Marked": "true"})
        pdf.catalog["ViewerPreferences"] = pydyf.Dictionary({"DisplayDocTitle": "true"})


def _write_tag(tag: _Tag, parent: bytes, pdf: Any, pages: list[bytes]) -> None:
    children = pydyf.Array()
    written = pydyf.Dictionary({"S": f"/{tag.role}", "P": parent, "Pg": pages[tag.page], "K": children})
    if tag.element is not None:
        written.update(attributes_of(tag.element, tag.role))
    pdf.add_object(written)
    tag.reference = written.reference
    for child in tag.children:
        if isinstance(child, _Tag):
            _write_tag(child, tag.reference, pdf, pages)
            children.append(child.reference)
            continue
        page, content = child
        if not isinstance(content, int):
            children.append(pydyf.Dictionary({"Type": "/OBJR", "Pg": pages[page], "Obj": content.reference}))
        elif page == tag.page:
            children.append(content)
        else:
            children.append(pydyf.Dictionary({"Type": "/MCR", "Pg": pages[page], "MCID": content}))


class TaggedPage:
    """Stands in for one of WeasyPrint's pages, and marks what it paints as content or as decoration."""

    def __init__(self, page: Any, tree: TagTree) -> None:
        self._page = page
        self._tree = tree
        # WeasyPrint repeats a link for each element within it.
        self.links = [link for link in page.links if link[-1].element_tag == "a"]

    def __getattr__(self, name: str) -> Any:
        return getattr(self._page, name)

    def paint(self, stream: Any, scale: float) -> None:
        marks = self._tree.add_page(self._page._page_box)

        @contextmanager
        def marked(box: object = None, _role: str = "") -> Iterator[None]:
            if id(box) in marks:
                role, number = marks[id(box)]
                stream.stream.append(f"/{role} <</MCID {number}>> BDC".encode())
            else:
                stream.stream.append(b"/Artifact BMC")
            try:
                yield
            finally:
                stream.stream.append(b"EMC")

        stream.marked = stream.artifact = marked
        self._page.paint(stream, scale)
        # The page's boxes and its many short operators make room for the tags.
        self._page._page_box = None
        operators = (item if isinstance(item, bytes) else str(item).encode() for item in stream.stream)
        stream.stream[:] = [b"\n".join(operators)]
